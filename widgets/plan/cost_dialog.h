#pragma once

#include "core/scan/costs.h"

#include <QDialog>

class QDoubleSpinBox;

namespace dftlens {

/// Shows and edits the table of areas.
class CostDialog : public QDialog {
    Q_OBJECT

public:
    CostDialog(CostTable costs, QWidget* parent);

    [[nodiscard]] CostTable costs() const;

private:
    CostTable m_costs;
    std::vector<QDoubleSpinBox*> m_values; ///< In the order of costEntries().
};

} // namespace dftlens
