#include "widgets/panels/file_dialogs.h"

#include <QFileDialog>

namespace dftlens {

QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestedName,
                       const QList<FileType>& types) {
    QStringList filters;
    for (const FileType& type : types) {
        filters << QStringLiteral("%1 (*.%2)").arg(type.name, type.extension);
    }
    QFileDialog dialog(parent, title);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(types.front().extension);
    dialog.selectFile(QString(suggestedName).replace(u'/', u'_').replace(u'.', u'_'));
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(types.value(filters.indexOf(filter), types.front()).extension);
    });
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

} // namespace dftlens
