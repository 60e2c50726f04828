#pragma once

#include "core/diagram/placement.h"

namespace dftlens::layout {

/// Sorts columns by the mean position of each slot's neighbours (Sugiyama, Tagawa and Toda, 1981), with the
/// heights of the pins taken into account. Return lanes keep their places.
class BarycentreSorter {
public:
    explicit BarycentreSorter(const Layers& layers);

    /// An order of all slots but those of return lanes, made without Graphviz.
    [[nodiscard]] Order plainOrder() const;
    /// Makes the columns on the right of this one follow it.
    void sweepRight(Order& order, std::size_t column) const;
    void sweepLeft(Order& order, std::size_t column) const;

private:
    struct Neighbour {
        SlotId slot;
        double share; ///< Of the way down that slot.
    };

    [[nodiscard]] Buckets<Neighbour> findNeighbours(Contact Tie::* own, Contact Tie::* other) const;
    void follow(std::vector<SlotId>& column, const std::vector<SlotId>& leader,
                const Buckets<Neighbour>& neighbours) const;

    const Layers& m_layers;
    Buckets<Neighbour> m_onLeft;
    Buckets<Neighbour> m_onRight;
    mutable IdVector<SlotId, int> m_positions;
};

/// Puts each return lane above or below the columns that it spans, shorter ones inside.
void addReturnLanes(const Layers& layers, Order& order);

/// Moves each of the runs to its height among the other slots, which lie at `heights`.
void moveRuns(const Layers& layers, const std::vector<std::pair<Run, int>>& moves, const Heights& heights,
              Order& order);

/// Moves control logic below the datapath.
void sinkGreySlots(const Layers& layers, Order& order);

} // namespace dftlens::layout
