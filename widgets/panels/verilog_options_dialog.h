#pragma once

#include "core/io/yosys/verilog_reader.h"

#include <QDialog>

class QLineEdit;
class QPlainTextEdit;

namespace dftlens {

/// Asks for what --top, -I and -D say on the command line.
class VerilogOptionsDialog : public QDialog {
    Q_OBJECT

public:
    VerilogOptionsDialog(const VerilogOptions& options, QWidget* parent);

    [[nodiscard]] VerilogOptions options() const;

private:
    QLineEdit* m_top;
    QPlainTextEdit* m_includeFolders;
    QPlainTextEdit* m_defines;
};

} // namespace dftlens
