#pragma once

#include "core/io/yosys/draft.h"

namespace dftlens::yosys {

/// Marks the inputs that are clocks: those that reach a clock port and that no logic or register takes as
/// data. Behind a gate, a clock and its enable look alike; there the clock is the one that also opens a
/// latch, or else the only input that can be one.
void markClocks(Draft& draft);

} // namespace dftlens::yosys
