#pragma once

// Figures stand in columns, and wires turn only in the channels between them: channel n lies to the left of
// column n. A net that must cross a column has a slot of its own there, so that no wire can meet a symbol.

#include "core/diagram/ranking.h"

namespace dftlens::layout {

using SlotId = Id<struct SlotTag>;

struct Slot {
    NodeId node; ///< Invalid where a wire passes.
    int column = 0;
    int top = 0;
    int bottom = 0;
    bool isGrey = false;
    bool isReturn = false;
    SlotId next; ///< Where a passing wire passes the next column too.
};

/// Where a net meets one side of a channel.
struct Contact {
    SlotId slot;
    int offset = 0; ///< Below the slot's origin.
    std::uint32_t terminal = 0;
};

struct ChannelNet {
    WireId wire;
    std::vector<Contact> left;
    std::vector<Contact> right;
};

/// Two contacts of one net that should lie at one height.
struct Tie {
    Contact from;
    Contact to;
    int weight = 0;
    bool isForward = false; ///< From one column to the next, with the data.
};

/// The slots of a wire that passes neighbouring columns, from left to right.
using Run = IdRange<SlotId>;

struct Layers {
    IdVector<SlotId, Slot> slots; ///< Those of the nodes come first, in their order.
    std::vector<std::vector<ChannelNet>> channels;
    std::vector<Tie> ties;
    std::vector<Run> runs;

    [[nodiscard]] std::size_t columnCount() const { return channels.size() - 1; }
};

/// The slots of each column, from the top.
using Order = std::vector<std::vector<SlotId>>;

Layers makeLayers(const Section& section, const Ranks& ranks);

} // namespace dftlens::layout
