#include "core/diagram/ordering.h"

namespace dftlens::layout {
namespace {

/// For each slot, how far down its column it lies, from 0 to 1.
IdVector<SlotId, double> depthsIn(const Layers& layers, const Order& order) {
    IdVector<SlotId, double> depths(layers.slots.size());
    for (const std::vector<SlotId>& column : order) {
        for (std::size_t place = 0; place < column.size(); ++place) {
            depths[column[place]] = (static_cast<double>(place) + 0.5) / static_cast<double>(column.size());
        }
    }
    return depths;
}

double shareOf(const Layers& layers, const Contact& contact) {
    const Slot& slot = layers.slots[contact.slot];
    return static_cast<double>(contact.offset - slot.top) / (slot.bottom - slot.top + 1);
}

} // namespace

BarycentreSorter::BarycentreSorter(const Layers& layers)
    : m_layers(layers), m_onLeft(findNeighbours(&Tie::to, &Tie::from)),
      m_onRight(findNeighbours(&Tie::from, &Tie::to)), m_positions(layers.slots.size()) {}

Buckets<BarycentreSorter::Neighbour> BarycentreSorter::findNeighbours(Contact Tie::* own,
                                                                      Contact Tie::* other) const {
    return {m_layers.slots.size(), [&](auto put) {
                for (const Tie& tie : m_layers.ties) {
                    if (tie.isForward) {
                        put((tie.*own).slot.index(),
                            Neighbour{(tie.*other).slot, shareOf(m_layers, tie.*other)});
                    }
                }
            }};
}

Order BarycentreSorter::plainOrder() const {
    Order order(m_layers.columnCount());
    for (const SlotId slot : m_layers.slots.ids()) {
        if (!m_layers.slots[slot].isReturn) {
            order[m_layers.slots[slot].column].push_back(slot);
        }
    }
    constexpr int rounds = 6;
    for (int round = 0; round < rounds; ++round) {
        sweepRight(order, 0);
        sweepLeft(order, order.size() - 1);
    }
    return order;
}

void BarycentreSorter::sweepRight(Order& order, std::size_t column) const {
    for (; column + 1 < order.size(); ++column) {
        follow(order[column + 1], order[column], m_onLeft);
    }
}

void BarycentreSorter::sweepLeft(Order& order, std::size_t column) const {
    for (; column > 0; --column) {
        follow(order[column - 1], order[column], m_onRight);
    }
}

void BarycentreSorter::follow(std::vector<SlotId>& column, const std::vector<SlotId>& leader,
                              const Buckets<Neighbour>& neighbours) const {
    for (std::size_t place = 0; place < leader.size(); ++place) {
        m_positions[leader[place]] = static_cast<int>(place);
    }
    std::vector<std::tuple<double, std::size_t, SlotId>> movers;
    for (const SlotId slot : column) {
        double sum = 0;
        for (const Neighbour& neighbour : neighbours[slot.index()]) {
            sum += m_positions[neighbour.slot] + neighbour.share;
        }
        if (const std::size_t count = neighbours[slot.index()].size(); count > 0) {
            movers.emplace_back(sum / static_cast<double>(count), movers.size(), slot);
        }
    }
    std::ranges::sort(movers);
    auto next = movers.begin();
    for (SlotId& slot : column) {
        if (!neighbours[slot.index()].empty()) {
            slot = std::get<SlotId>(*next++);
        }
    }
}

void addReturnLanes(const Layers& layers, Order& order) {
    const IdVector<SlotId, double> depths = depthsIn(layers, order);
    // How strongly the pins at each slot of a lane draw it downwards.
    IdVector<SlotId, double> drags(layers.slots.size());
    for (const Tie& tie : layers.ties) {
        const bool isFromLane = layers.slots[tie.from.slot].isReturn;
        if (isFromLane != layers.slots[tie.to.slot].isReturn) {
            const Contact& pin = isFromLane ? tie.to : tie.from;
            const auto neighbours = static_cast<double>(order[layers.slots[pin.slot].column].size());
            drags[(isFromLane ? tie.from : tie.to).slot] +=
                depths[pin.slot] - 0.5 + (pin.offset > 0 ? 0.25 / neighbours : 0);
        }
    }
    std::vector<std::pair<Run, double>> lanes;
    for (const Run& run : layers.runs) {
        if (layers.slots[run.first].isReturn) {
            lanes.emplace_back(run, 0);
            for (const SlotId slot : run) {
                lanes.back().second += drags[slot];
            }
        }
    }
    std::ranges::sort(lanes, {}, [](const auto& lane) {
        return std::tuple(lane.first.count, -std::abs(lane.second), lane.first.first);
    });
    Order above(order.size());
    for (const auto& [run, drag] : lanes) {
        for (const SlotId slot : run) {
            (drag < 0 ? above : order)[layers.slots[slot].column].push_back(slot);
        }
    }
    for (std::size_t column = 0; column < order.size(); ++column) {
        order[column].insert(order[column].begin(), above[column].rbegin(), above[column].rend());
    }
}

void moveRuns(const Layers& layers, const std::vector<std::pair<Run, int>>& moves, const Heights& heights,
              Order& order) {
    Heights wanted = heights;
    for (const auto& [run, height] : moves) {
        for (const SlotId slot : run) {
            wanted[slot] = height;
        }
    }
    for (std::vector<SlotId>& column : order) {
        std::ranges::sort(column, {}, [&](SlotId slot) { return std::pair(wanted[slot], slot); });
    }
    sinkGreySlots(layers, order);
}

void sinkGreySlots(const Layers& layers, Order& order) {
    const auto isGrey = [&](SlotId slot) { return layers.slots[slot].isGrey; };
    for (std::vector<SlotId>& column : order) {
        std::vector<SlotId> grey;
        std::ranges::copy_if(column, std::back_inserter(grey), isGrey);
        std::erase_if(column, isGrey);
        column.insert(column.end(), grey.begin(), grey.end());
    }
}

} // namespace dftlens::layout
