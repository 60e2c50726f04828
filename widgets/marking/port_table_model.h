#pragma once

#include "core/flow/analysis.h"
#include "core/flow/ranking.h"
#include "widgets/marking/heat_maps.h"
#include "widgets/theme/theme.h"

#include <QAbstractTableModel>

namespace dftlens {

/// The rated ports, worst first until a column is sorted.
class PortTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Name, Bits, Controllability, Observability, Both, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    void setPorts(std::shared_ptr<const Analysis> analysis, Measure measure,
                  std::shared_ptr<const std::vector<RankedPort>> ranked);
    void setColours(const Theme& theme, HeatScale scale);

    [[nodiscard]] PortId portAt(int row) const;
    /// -1 for a port that is not rated.
    [[nodiscard]] int rowOf(PortId port) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    [[nodiscard]] const RankedPort& entryAt(int row) const {
        return (*m_ranked)[m_order[static_cast<std::size_t>(row)]];
    }
    [[nodiscard]] QString textOf(const RankedPort& entry, int column) const;
    [[nodiscard]] static double logValueOf(const RankedPort& entry, int column);
    void updateLevels();
    void reorder();

    std::shared_ptr<const Analysis> m_analysis;
    std::shared_ptr<const std::vector<RankedPort>> m_ranked;
    Measure m_measure = Measure::Data;
    std::vector<std::uint32_t> m_order;
    int m_sortColumn = Both;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
    Theme m_theme = Theme::light();
    HeatScale m_scale = HeatScale::Linear;
    std::array<HeatLevels, 3> m_levels;
};

} // namespace dftlens
