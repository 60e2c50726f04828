#include "app/gui/recovery.h"

#include "core/base/files.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace dftlens {
namespace {

constexpr const char* projectPathKey = "recovery.project";

QDir folder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
            QStringLiteral("/recovery")};
}

QString extension() {
    return QString::fromStdString(std::string(projectExtension));
}

QString lockPathOf(const QString& path) {
    return path + QStringLiteral(".lock");
}

} // namespace

RecoveryFile::RecoveryFile()
    : m_path(folder().filePath(QUuid::createUuid().toString(QUuid::WithoutBraces) + extension())),
      m_lock(lockPathOf(m_path)) {}

RecoveryFile::~RecoveryFile() {
    remove();
}

bool RecoveryFile::write(Project project, const std::string& projectPath, Diagnostics& diagnostics) {
    if (!m_lock.isLocked()) {
        QDir().mkpath(folder().path());
        m_lock.tryLock();
    }
    project.view[projectPathKey] = projectPath.empty() ? projectPath : canonicalPath(projectPath);
    return writeTextFile(m_path.toStdString(), formatProject(project, m_path.toStdString()), diagnostics);
}

void RecoveryFile::remove() {
    QFile::remove(m_path);
    m_lock.unlock();
}

QStringList RecoveryFile::orphans() {
    QStringList paths;
    for (const QFileInfo& file : folder().entryInfoList({u'*' + extension()}, QDir::Files, QDir::Time)) {
        // A lock is stale only once its process is gone, however old it is.
        QLockFile lock(lockPathOf(file.filePath()));
        lock.setStaleLockTime(0);
        if (lock.tryLock()) {
            paths << file.filePath();
        }
    }
    return paths;
}

bool RecoveryFile::isCopy(const std::string& path) {
    return !path.empty() && QFileInfo(QString::fromStdString(path)).absolutePath() == folder().absolutePath();
}

std::string RecoveryFile::takeProjectPath(Project& project) {
    const auto entry = project.view.extract(projectPathKey);
    return entry.empty() ? std::string() : entry.mapped();
}

} // namespace dftlens
