#include "core/diagram/maze_router.h"

#include <limits>
#include <queue>

namespace dftlens::layout {
namespace {

constexpr std::uint8_t levelWire = 1;
constexpr std::uint8_t uprightWire = 2;
constexpr std::uint8_t wall = levelWire | uprightWire;

constexpr int bendCost = 10;
constexpr int crossingCost = 8;
constexpr int crowdingCost = 2;
constexpr int unreached = std::numeric_limits<int>::max();
constexpr std::int64_t mostCells = 400000;
constexpr int mostWork = 180000;

} // namespace

bool MazeRouter::canAfford(const Box& bounds) {
    return std::int64_t{bounds.width()} * bounds.height() <= mostCells * cellSize * cellSize;
}

MazeRouter::MazeRouter(const Diagram& diagram)
    : m_area{roundedUp(diagram.bounds.left, cellSize), roundedUp(diagram.bounds.top, cellSize),
             -roundedUp(-diagram.bounds.right, cellSize), -roundedUp(-diagram.bounds.bottom, cellSize)},
      m_columns(m_area.width() / cellSize + 1), m_cells(m_columns * (m_area.height() / cellSize + 1)),
      m_costs(2 * m_cells.size(), unreached), m_cameFrom(m_costs.size()), m_workLeft(mostWork) {
    // With a wall all round, no step can leave the grid.
    const Point topLeft{m_area.left, m_area.top};
    const Point bottomRight{m_area.right, m_area.bottom};
    for (const Point corner : {Point{m_area.right, m_area.top}, Point{m_area.left, m_area.bottom}}) {
        mark(Box::around(topLeft, corner), wall);
        mark(Box::around(corner, bottomRight), wall);
    }
    for (const Symbol& symbol : diagram.symbols) {
        mark(symbol.box.grown(cellSize), wall);
    }
    for (const Label& label : diagram.labels) {
        mark(label.box.grown(1), wall);
    }
    for (const Flag& flag : diagram.flags) {
        mark(flag.box().grown(1), wall);
    }
    for (const Point slash : diagram.slashes) {
        mark(Box::around(slash, slash).grown(cellSize), wall);
    }
    for (const Net& net : diagram.nets) {
        for (const Segment& segment : net.segments) {
            markWire(segment.from, segment.to);
        }
    }
}

int MazeRouter::cellAt(Point point) const {
    return (point.y - m_area.top) / cellSize * m_columns + (point.x - m_area.left) / cellSize;
}

Point MazeRouter::pointAt(int cell) const {
    return {m_area.left + cell % m_columns * cellSize, m_area.top + cell / m_columns * cellSize};
}

void MazeRouter::mark(const Box& box, std::uint8_t flags) {
    const int left = std::max(roundedUp(box.left, cellSize), m_area.left);
    for (int y = std::max(roundedUp(box.top, cellSize), m_area.top); y <= std::min(box.bottom, m_area.bottom);
         y += cellSize) {
        for (int x = left; x <= std::min(box.right, m_area.right); x += cellSize) {
            m_cells[cellAt({x, y})] |= flags;
        }
    }
}

void MazeRouter::markWire(Point from, Point to) {
    mark(Box::around(from, to), from.y == to.y ? levelWire : uprightWire);
    reserve(from);
    reserve(to);
}

void MazeRouter::reserve(Point point) {
    mark(Box::around(point, point).grown(cellSize - 1), wall);
}

std::optional<int> MazeRouter::stepCost(State from, int cell, bool isVertical) const {
    const std::uint8_t along = isVertical ? uprightWire : levelWire;
    const bool turns = (from % 2 == 1) != isVertical;
    if ((m_cells[cell] & along) != 0 || (turns && m_cells[from / 2] != 0)) {
        return std::nullopt;
    }
    const int sideways = isVertical ? 1 : m_columns;
    const bool isCrowded = ((m_cells[cell - sideways] | m_cells[cell + sideways]) & along) != 0;
    return 1 + (turns ? bendCost : 0) + (m_cells[cell] != 0 ? crossingCost : 0) +
           (isCrowded ? crowdingCost : 0);
}

std::optional<MazeRouter::State> MazeRouter::search(int start, int goal) {
    const Point target = pointAt(goal);
    // Overrating the rest of the way a little makes the search much narrower.
    const auto estimate = [&](State state) {
        return m_costs[state] + distance(pointAt(static_cast<int>(state / 2)), target) * 5 / (4 * cellSize);
    };
    std::priority_queue<std::pair<int, State>> queue;
    const auto reach = [&](State state, int cost, State from) {
        if (cost < m_costs[state]) {
            m_costs[state] = cost;
            m_cameFrom[state] = from;
            m_touched.push_back(state);
            queue.emplace(-estimate(state), state);
        }
    };
    for (const State state : {2 * start, 2 * start + 1}) {
        reach(state, 0, state);
    }
    while (!queue.empty() && m_workLeft > 0) {
        const auto [promise, state] = queue.top();
        queue.pop();
        const auto cell = static_cast<int>(state / 2);
        if (cell == goal) {
            return state;
        }
        if (-promise != estimate(state)) {
            continue;
        }
        --m_workLeft;
        for (const int step : {1, -1, m_columns, -m_columns}) {
            const bool isVertical = std::abs(step) != 1;
            if (const std::optional<int> cost = stepCost(state, cell + step, isVertical)) {
                reach(2 * (cell + step) + (isVertical ? 1 : 0), m_costs[state] + *cost, state);
            }
        }
    }
    return std::nullopt;
}

std::vector<Point> MazeRouter::route(Point from, Point to) {
    m_cells[cellAt(from)] = 0;
    m_cells[cellAt(to)] = 0;
    const std::optional<State> end = search(cellAt(from), cellAt(to));
    for (const State state : m_touched) {
        m_costs[state] = unreached;
    }
    m_touched.clear();
    if (!end) {
        return {};
    }
    std::vector<Point> corners{to};
    for (State state = *end; m_cameFrom[state] != state; state = m_cameFrom[state]) {
        const State before = m_cameFrom[state];
        if (before % 2 != state % 2 || m_cameFrom[before] == before) {
            corners.push_back(pointAt(static_cast<int>(before / 2)));
            markWire(corners[corners.size() - 2], corners.back());
        }
    }
    std::ranges::reverse(corners);
    return corners;
}

} // namespace dftlens::layout
