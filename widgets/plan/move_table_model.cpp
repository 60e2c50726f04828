#include "widgets/plan/move_table_model.h"

#include "core/flow/analysis.h"
#include "widgets/models/table_view.h"
#include "widgets/text/translated.h"

namespace dftlens {

void MoveTableModel::setMoves(std::vector<Move> moves, const Costs& costsBefore) {
    beginResetModel();
    m_moves = std::move(moves);
    m_before = costsBefore;
    endResetModel();
}

int MoveTableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(m_moves.size());
}

int MoveTableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QString MoveTableModel::textOf(const Move& move, int column) const {
    const Costs& costs = move.result.costs;
    switch (column) {
    case Gain:
        return move.gain < 5e-4 ? QStringLiteral("<0.001")
                                : QString::fromStdString("+" + formatFigure(move.gain));
    case Area:
        return QString::fromStdString("+" +
                                      formatShare(std::max(0.0, costs.areaOverhead - m_before.areaOverhead)));
    case Pins:
        return QString::fromStdString("+" + std::to_string(costs.addedPins - m_before.addedPins));
    default:
        return translated(move.description);
    }
}

QVariant MoveTableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    switch (role) {
    case Qt::DisplayRole:
        return textOf(moveAt(index.row()), index.column());
    case Qt::ToolTipRole:
        return plainTooltip(textOf(moveAt(index.row()), Description));
    case Qt::TextAlignmentRole:
        return cellAlignment(index.column() == Description);
    default:
        return {};
    }
}

QVariant MoveTableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole) {
        return QStringList{tr("Move"), tr("Gain"), tr("Area"), tr("Pins")}.value(section);
    }
    return role == Qt::TextAlignmentRole ? QVariant(cellAlignment(section == Description)) : QVariant();
}

} // namespace dftlens
