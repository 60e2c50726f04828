#pragma once

// Classic channel routing, turned on its side: each net gets one upright trunk, and level wires from there to
// its contacts. Where two nets enter from opposite sides at one height, the trunk of the left one must lie
// further left, or they would share a stretch. A cycle of such demands is broken by a dogleg.

#include "core/diagram/placement.h"

#include <optional>

namespace dftlens::layout {

struct Trunk {
    const ChannelNet* net = nullptr;
    std::span<const Contact> left;
    std::span<const Contact> right;
    int top = 0;
    int bottom = 0;
    int track = 0;
    /// The height at which the two halves of a dogleg meet. One has the left contacts and one the right.
    std::optional<int> dogleg;

    [[nodiscard]] bool isStraight() const { return top == bottom; }
};

struct ChannelRoute {
    std::vector<Trunk> trunks; ///< From left to right wherever they overlap.
    int trackCount = 0;
};

inline int heightOf(const Contact& contact, const Heights& heights) {
    return heights[contact.slot] + contact.offset;
}

ChannelRoute routeChannel(const std::vector<ChannelNet>& nets, const Heights& heights);

/// Compares all pairs of trunks, so it is for small pictures.
int countCrossings(const ChannelRoute& route, const Heights& heights);

} // namespace dftlens::layout
