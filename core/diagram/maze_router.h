#pragma once

#include "core/diagram/diagram.h"

#include <optional>

namespace dftlens::layout {

/// Finds room for more wires in a finished diagram, by A* on a fine grid (Lee, 1961; Hart, Nilsson and
/// Raphael, 1968). A new wire crosses others only at right angles, and keeps off symbols and labels.
class MazeRouter {
public:
    static constexpr int cellSize = gridStep / 2;

    /// Whether the diagram is small enough to be routed while the user waits.
    static bool canAfford(const Box& bounds);
    explicit MazeRouter(const Diagram& diagram);

    /// Keeps other wires away from a point at which one will start or end.
    void reserve(Point point);
    /// The corners of a wire between two reserved points, which then is an obstacle itself. Empty if there is
    /// no way, or the router has used up its work.
    std::vector<Point> route(Point from, Point to);

private:
    using State = std::uint32_t; ///< A cell, times two, plus one if it was entered vertically.

    [[nodiscard]] int cellAt(Point point) const;
    [[nodiscard]] Point pointAt(int cell) const;
    void mark(const Box& box, std::uint8_t flags);
    void markWire(Point from, Point to);
    [[nodiscard]] std::optional<int> stepCost(State from, int cell, bool isVertical) const;
    std::optional<State> search(int start, int goal);

    Box m_area;
    int m_columns;
    std::vector<std::uint8_t> m_cells;
    std::vector<int> m_costs;
    std::vector<State> m_cameFrom;
    std::vector<State> m_touched;
    int m_workLeft;
};

} // namespace dftlens::layout
