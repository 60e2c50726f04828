#pragma once

#include "core/search/moves.h"

#include <QAbstractTableModel>

namespace dftlens {

/// Moves, with what each gains and adds.
class MoveTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Description, Gain, Area, Pins, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    void setMoves(std::vector<Move> moves, const Costs& costsBefore);
    [[nodiscard]] const Move& moveAt(int row) const { return m_moves.at(static_cast<std::size_t>(row)); }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    [[nodiscard]] QString textOf(const Move& move, int column) const;

    std::vector<Move> m_moves;
    Costs m_before;
};

} // namespace dftlens
