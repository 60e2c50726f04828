#include "widgets/panels/verilog_options_dialog.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace dftlens {
namespace {

QPlainTextEdit* listEditor(const std::vector<std::string>& entries, const QString& hint) {
    auto* editor = new QPlainTextEdit;
    editor->setPlaceholderText(hint);
    editor->setTabChangesFocus(true);
    for (const std::string& entry : entries) {
        editor->appendPlainText(QString::fromStdString(entry));
    }
    return editor;
}

std::vector<std::string> entriesOf(const QPlainTextEdit& editor) {
    std::vector<std::string> entries;
    for (const QString& line : editor.toPlainText().split(u'\n')) {
        if (!line.trimmed().isEmpty()) {
            entries.push_back(line.trimmed().toStdString());
        }
    }
    return entries;
}

} // namespace

VerilogOptionsDialog::VerilogOptionsDialog(const VerilogOptions& options, QWidget* parent)
    : QDialog(parent), m_top(new QLineEdit(QString::fromStdString(options.top))),
      m_includeFolders(listEditor(options.includeFolders, tr("One folder a line"))),
      m_defines(listEditor(options.defines, tr("NAME or NAME=VALUE, one a line"))) {
    setWindowTitle(tr("Verilog options"));
    m_top->setPlaceholderText(tr("Found automatically"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    auto* form = new QFormLayout(this);
    form->addRow(tr("&Top module"), m_top);
    form->addRow(tr("&Include folders"), m_includeFolders);
    form->addRow(tr("&Defines"), m_defines);
    form->addRow(buttons);
    resize(fontMetrics().height() * QSize(32, 18));
}

VerilogOptions VerilogOptionsDialog::options() const {
    return {m_top->text().trimmed().toStdString(), entriesOf(*m_includeFolders), entriesOf(*m_defines)};
}

} // namespace dftlens
