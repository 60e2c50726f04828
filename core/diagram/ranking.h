#pragma once

#include "core/diagram/section.h"

namespace dftlens::layout {

/// Where loops are opened. What is cut returns from right to left.
enum class Cut : std::uint8_t {
    BackEdges,      ///< Only where a register feeds an earlier stage: a pipeline stays one chain.
    LoopRegisters,  ///< After every register that lies on a loop.
    AfterRegisters, ///< All registers in one column on the right, as shared-unit datapaths are drawn.
    AfterUnits,     ///< Registers on the left and units on the right.
};

/// For each node its column, from 0 and with none empty.
using Ranks = IdVector<NodeId, int>;

Ranks rankNodes(const Section& section, Cut cut);

/// Moves the input pins to the first column and the output pins to the last, from beside what they serve.
Ranks withPinsAtEdges(const Section& section, const Ranks& ranks);

} // namespace dftlens::layout
