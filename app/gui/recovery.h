#pragma once

#include "core/io/project/project.h"

#include <QLockFile>

namespace dftlens {

/// A copy of one window's unsaved work. A clean exit removes it, so one whose lock nobody holds is from a
/// crash.
class RecoveryFile {
public:
    RecoveryFile();
    ~RecoveryFile();
    RecoveryFile(const RecoveryFile&) = delete;
    RecoveryFile& operator=(const RecoveryFile&) = delete;

    /// `projectPath` is where the work belongs, if anywhere yet.
    bool write(Project project, const std::string& projectPath, Diagnostics& diagnostics);
    void remove();

    /// The copies that no running window owns, newest first.
    static QStringList orphans();
    static bool isCopy(const std::string& path);
    /// Takes what `write` noted out of a recovered project.
    static std::string takeProjectPath(Project& project);

private:
    QString m_path;
    QLockFile m_lock;
};

} // namespace dftlens
