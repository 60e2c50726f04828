#pragma once

// The trace in words.

#include "core/marking/marking.h"

namespace dftlens {

/// `REG3.y: (1 − 2/78) · (1 − 8/11) · 1 = 0.266`
Text rowArithmetic(const MarkedCircuit& marked, RowId row);

/// How the row's mark got there, and what that added to #p, #c and Π.
Text rowStory(const MarkedCircuit& marked, RowId row);

/// What kind of wave a step is.
Text stepStory(const MarkedCircuit& marked, std::uint32_t step);

/// The conditions of the edge that a row crossed; none for a wire.
std::span<const VertexRange> conditionsOf(const MarkedCircuit& marked, RowId row);

} // namespace dftlens
