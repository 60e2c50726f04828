#include "core/diagram/arrangement.h"

#include "core/diagram/ordering.h"

#include <utility>

namespace dftlens::layout {
namespace {

constexpr double bendCost = 0.5;
constexpr double nearMissCost = 0.7;
constexpr double doglegCost = 3;
constexpr double lengthCost = 1.0 / 150;
constexpr double innerLaneCost = 2.5;
constexpr double innerPinCost = 5;
constexpr double swappedOperandCost = 25;
constexpr double unsortedRegisterCost = 2;
constexpr double partedOperandCost = 7;
/// For each figure, when the picture must shrink to half its size to fit the screen.
constexpr double shrinkCost = 1.8;
/// Slots that are tied this strongly always move as a group.
constexpr double inseparableWeight = 15;
constexpr double screenWidth = 860;
constexpr double screenHeight = 460;

class Polisher {
public:
    Polisher(const Section& section, const Layers& layers, Random& random)
        : m_section(section), m_layers(layers), m_sorter(layers), m_random(random) {
        for (const ColumnReach& reach : measureColumns(section, layers)) {
            m_columnsWidth += reach.left + reach.right;
        }
        for (const NodeId node : section.nodes.ids()) {
            const NodeKind kind = section.nodes[node].kind;
            const auto column = static_cast<std::size_t>(layers.slots[SlotId(node.index())].column);
            const bool isInner = (kind == NodeKind::InputPin && column > 0) ||
                                 (kind == NodeKind::OutputPin && column + 1 < layers.columnCount());
            m_innerPins += isInner ? 1 : 0;
        }
        findOperandPairs();
    }

    RatedArrangement polish(Order order, int trials, const std::stop_token& stop) {
        RatedArrangement current = rate(std::move(order));
        RatedArrangement best = current;
        for (int trial = 0; trial < trials && !stop.stop_requested(); ++trial) {
            Order changed = change(current.arrangement);
            if (changed == current.arrangement.order) {
                continue;
            }
            RatedArrangement next = rate(std::move(changed));
            // A falling threshold stands in for the temperature, and needs no exp(), which differs by
            // platform.
            const double tolerance = 0.03 * best.cost * (trials - trial) / trials * m_random.below(100) / 100;
            if (next.cost <= current.cost + tolerance) {
                current = std::move(next);
                if (current.cost < best.cost) {
                    best = current;
                }
            }
        }
        return best;
    }

private:
    /// Pairs of figures in one column that feed nothing but two inputs of one symbol, the upper input first.
    void findOperandPairs() {
        std::vector<std::pair<WireEnd, SlotId>> feeders;
        for (const Wire& wire : m_section.wires) {
            if (wire.sinks.size() == 1) {
                feeders.emplace_back(wire.sinks[0], SlotId(wire.source.node.index()));
            }
        }
        std::ranges::sort(feeders, {}, [](const auto& feeder) {
            return std::pair(feeder.first.node, feeder.first.terminal);
        });
        for (std::size_t lower = 1; lower < feeders.size(); ++lower) {
            const auto& [upperEnd, upperSlot] = feeders[lower - 1];
            const auto& [lowerEnd, lowerSlot] = feeders[lower];
            if (upperEnd.node == lowerEnd.node &&
                m_layers.slots[upperSlot].column == m_layers.slots[lowerSlot].column) {
                m_operandPairs.emplace_back(upperSlot, lowerSlot);
            }
        }
    }

    Order change(const Arrangement& from) {
        Order order = from.order;
        if (!m_layers.runs.empty() && m_random.chance(0.25)) {
            moveRun(order, from.heights);
        } else if (m_random.chance(0.5)) {
            moveGroup(order, from.heights);
        } else {
            moveFigure(order);
        }
        sinkGreySlots(m_layers, order);
        return order;
    }

    /// Just above or below any slot of the column, or outside them all.
    int randomHeight(const std::vector<SlotId>& column, const Heights& heights) {
        constexpr int outside = 100000;
        const int side = m_random.chance(0.5) ? -1 : 1;
        return m_random.chance(0.2) ? side * outside : heights[m_random.pick(column)] + side;
    }

    void moveRun(Order& order, const Heights& heights) {
        const Run& run = m_random.pick(m_layers.runs);
        const Slot& slot = m_layers.slots[run.first + m_random.below(run.count)];
        moveRuns(m_layers, {{run, randomHeight(order[slot.column], heights)}}, heights, order);
        if (!slot.isReturn && m_random.chance(0.7)) {
            followFrom(order, m_layers.slots[run.first].column, &BarycentreSorter::sweepLeft);
            followFrom(order, m_layers.slots[run.last()].column, &BarycentreSorter::sweepRight);
        }
    }

    /// Moves a figure together with some of what is wired to it, which no single move could do at a gain.
    void moveGroup(Order& order, const Heights& heights) {
        const SlotId seed(m_random.below(m_section.nodes.size()));
        const int shift = randomHeight(order[m_layers.slots[seed].column], heights) - heights[seed];
        std::vector<SlotId> group{seed};
        std::vector<std::pair<Run, int>> moves;
        for (std::size_t next = 0; next < group.size(); ++next) {
            const SlotId member = group[next];
            moves.emplace_back(Run{member, 1}, heights[member] + shift);
            for (const Tie& tie : m_layers.ties) {
                const SlotId other = tie.from.slot == member ? tie.to.slot : tie.from.slot;
                const bool touches = tie.from.slot == member || tie.to.slot == member;
                if (touches && std::ranges::find(group, other) == group.end() &&
                    m_random.chance(tie.weight / inseparableWeight)) {
                    group.push_back(other);
                }
            }
        }
        moveRuns(m_layers, moves, heights, order);
    }

    void moveFigure(Order& order) {
        const SlotId slot(m_random.below(m_section.nodes.size()));
        const std::size_t index = m_layers.slots[slot].column;
        std::vector<SlotId>& column = order[index];
        const SlotId other(m_random.pick(column));
        if (m_layers.slots[other].node.isValid() && m_random.chance(0.5)) {
            std::iter_swap(std::ranges::find(column, slot), std::ranges::find(column, other));
        } else {
            std::erase(column, slot);
            column.insert(column.begin() + m_random.below(column.size() + 1), slot);
        }
        if (m_random.chance(0.7)) {
            followFrom(order, index, &BarycentreSorter::sweepLeft);
        }
        if (m_random.chance(0.5)) {
            followFrom(order, index, &BarycentreSorter::sweepRight);
        }
    }

    /// Lets the next column follow, or all of them.
    void followFrom(Order& order, std::size_t column,
                    void (BarycentreSorter::*sweep)(Order&, std::size_t) const) {
        Order swept = order;
        (m_sorter.*sweep)(swept, column);
        const std::size_t reach = m_random.chance(0.6) ? 1 : order.size();
        for (std::size_t other = column - std::min(column, reach);
             other < order.size() && other <= column + reach; ++other) {
            order[other] = std::move(swept[other]);
        }
    }

    [[nodiscard]] RatedArrangement rate(Order order) const {
        RatedArrangement rated{arrange(m_layers, std::move(order)), innerPinCost * m_innerPins};
        const Heights& heights = rated.arrangement.heights;
        int width = m_columnsWidth;
        for (const ChannelRoute& route : rated.arrangement.routes) {
            width += channelWidth(route);
            rated.cost += countCrossings(route, heights);
            for (const Trunk& trunk : route.trunks) {
                rated.cost += costOf(trunk, heights);
            }
        }
        int height = 0;
        for (const std::vector<SlotId>& column : rated.arrangement.order) {
            height = std::max(height, heights[column.back()] + m_layers.slots[column.back()].bottom);
            rated.cost += innerLaneCost * countInnerLanes(column) +
                          unsortedRegisterCost * countUnsortedRegisters(column);
        }
        for (const auto& [upper, lower] : m_operandPairs) {
            rated.cost += costOfOperands(rated.arrangement.order[m_layers.slots[upper].column], upper, lower);
        }
        const double columnWidth = static_cast<double>(width) / static_cast<double>(m_layers.columnCount());
        rated.cost += lengthCost * columnWidth * (m_layers.slots.size() - m_section.nodes.size());
        rated.cost += shrinkCost * m_section.nodes.size() *
                      (std::max({1.0, width / screenWidth, height / screenHeight}) - 1);
        return rated;
    }

    static double costOf(const Trunk& trunk, const Heights& heights) {
        if (trunk.isStraight()) {
            return 0;
        }
        double cost = bendCost * static_cast<double>(trunk.left.size() + trunk.right.size()) +
                      lengthCost * (trunk.bottom - trunk.top) + (trunk.dogleg ? doglegCost : 0);
        for (const Contact& in : trunk.left) {
            for (const Contact& out : trunk.right) {
                const int step = std::abs(heightOf(in, heights) - heightOf(out, heights));
                cost -= step == 0 ? 2 * bendCost : 0;
                cost += step == gridStep ? nearMissCost : 0;
            }
        }
        return cost;
    }

    [[nodiscard]] double costOfOperands(const std::vector<SlotId>& column, SlotId upper, SlotId lower) const {
        const auto first = std::ranges::find(column, upper);
        const auto second = std::ranges::find(column, lower);
        if (second < first) {
            return swappedOperandCost;
        }
        const bool areParted = std::any_of(
            first + 1, second, [this](SlotId slot) { return m_layers.slots[slot].node.isValid(); });
        return areParted ? partedOperandCost : 0;
    }

    /// Registers are easiest to find in the order of their declarations.
    [[nodiscard]] int countUnsortedRegisters(const std::vector<SlotId>& column) const {
        int unsorted = 0;
        NodeId above(0);
        for (const SlotId slot : column) {
            const NodeId node = m_layers.slots[slot].node;
            if (node.isValid() && m_section.nodes[node].kind == NodeKind::Storage) {
                unsorted += node < std::exchange(above, node) ? 1 : 0;
            }
        }
        return unsorted;
    }

    /// Feedback is easiest to follow outside the symbols.
    [[nodiscard]] int countInnerLanes(const std::vector<SlotId>& column) const {
        int inner = 0;
        int sinceFigure = 0;
        bool hasFigureAbove = false;
        for (const SlotId id : column) {
            const Slot& slot = m_layers.slots[id];
            if (slot.node.isValid()) {
                inner += std::exchange(sinceFigure, 0);
                hasFigureAbove = true;
            } else if (slot.isReturn && hasFigureAbove) {
                ++sinceFigure;
            }
        }
        return inner;
    }

    const Section& m_section;
    const Layers& m_layers;
    BarycentreSorter m_sorter;
    Random& m_random;
    int m_innerPins = 0;
    int m_columnsWidth = 0;
    std::vector<std::pair<SlotId, SlotId>> m_operandPairs;
};

} // namespace

Arrangement arrange(const Layers& layers, Order order) {
    Arrangement arrangement{std::move(order)};
    arrangement.heights = placeSlots(layers, arrangement.order);
    arrangement.routes.reserve(layers.channels.size());
    for (const std::vector<ChannelNet>& nets : layers.channels) {
        arrangement.routes.push_back(routeChannel(nets, arrangement.heights));
    }
    return arrangement;
}

std::vector<ColumnReach> measureColumns(const Section& section, const Layers& layers) {
    std::vector<ColumnReach> reaches(layers.columnCount());
    for (const NodeId node : section.nodes.ids()) {
        const Box& extent = section.nodes[node].figure.extent;
        ColumnReach& reach = reaches[layers.slots[SlotId(node.index())].column];
        reach.left = std::max(reach.left, roundedUp(-extent.left, gridStep / 2));
        reach.right = std::max(reach.right, roundedUp(extent.right, gridStep / 2));
    }
    return reaches;
}

int trackPitch(const ChannelRoute& route) {
    constexpr int crowded = 10;
    return route.trackCount < crowded ? gridStep * 3 / 2 : gridStep;
}

int channelWidth(const ChannelRoute& route) {
    return route.trackCount == 0 ? 0 : (route.trackCount - 1) * trackPitch(route) + 2 * gridStep;
}

RatedArrangement polish(const Section& section, const Layers& layers, Order order, int trials, Random& random,
                        const std::stop_token& stop) {
    return Polisher(section, layers, random).polish(std::move(order), trials, stop);
}

} // namespace dftlens::layout
