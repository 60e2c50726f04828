#include "app/common/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace dftlens {
namespace {

bool install(const QString& catalogue, const QString& folder) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    return translator->load(QLocale(), catalogue, QStringLiteral("_"), folder) &&
           QCoreApplication::installTranslator(translator);
}

} // namespace

void installTranslations() {
    // Qt's own dialogs follow only where the program does, so that the window never mixes languages.
    if (install(QStringLiteral("dftlens"),
                QCoreApplication::applicationDirPath() + QStringLiteral("/../share/dftlens/translations"))) {
        install(QStringLiteral("qtbase"), QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    }
}

} // namespace dftlens
