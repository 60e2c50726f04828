#include "widgets/plan/cost_dialog.h"

#include "core/scan/cost_file.h"
#include "widgets/style/app_style.h"
#include "widgets/text/translated.h"

#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QGridLayout>
#include <QLabel>
#include <QPushButton>

namespace dftlens {
namespace {

/// Takes a decimal point and a decimal comma alike.
class GatesBox : public QDoubleSpinBox {
public:
    GatesBox() {
        setDecimals(3);
        setRange(0, mostGatesOfEntry);
        setLocale(QLocale::c());
    }

    QValidator::State validate(QString& text, int& position) const override {
        return QDoubleSpinBox::validate(text.replace(u',', u'.'), position);
    }
    [[nodiscard]] QString textFromValue(double value) const override {
        return QString::number(value, 'g', 10);
    }
};

} // namespace

CostDialog::CostDialog(CostTable costs, QWidget* parent) : QDialog(parent), m_costs(std::move(costs)) {
    setWindowTitle(tr("Areas"));
    auto* grid = new QGridLayout;
    grid->setHorizontalSpacing(14);
    const auto rows = static_cast<int>((costEntries().size() + 1) / 2);
    for (const CostEntry& entry : costEntries()) {
        const auto index = static_cast<int>(m_values.size());
        QDoubleSpinBox* value = m_values.emplace_back(new GatesBox);
        value->setObjectName(QString::fromStdString(std::string(entry.key)));
        value->setAccessibleName(translated(entry.title));
        value->setValue(m_costs.gatesFor(entry.key));
        grid->addWidget(plainLabel(value->accessibleName()), index % rows, index / rows * 2);
        grid->addWidget(value, index % rows, index / rows * 2 + 1);
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel |
                                         QDialogButtonBox::RestoreDefaults);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this, [this] {
        for (std::size_t index = 0; index < m_values.size(); ++index) {
            m_values[index]->setValue(costEntries()[index].gates);
        }
    });
    auto* column = new QVBoxLayout(this);
    column->addWidget(plainLabel(tr("In gate equivalents: a two-input NAND gate is 1."), "muted"));
    column->addLayout(grid);
    column->addWidget(buttons);
}

CostTable CostDialog::costs() const {
    constexpr double rounding = 6e-4;
    CostTable table = m_costs;
    for (std::size_t index = 0; index < m_values.size(); ++index) {
        const CostEntry& entry = costEntries()[index];
        const double value = m_values[index]->value();
        if (std::abs(value - entry.gates) < rounding) {
            table.changed.erase(std::string(entry.key));
        } else if (std::abs(value - m_costs.gatesFor(entry.key)) >= rounding) {
            table.changed[std::string(entry.key)] = value;
        }
    }
    return table;
}

} // namespace dftlens
