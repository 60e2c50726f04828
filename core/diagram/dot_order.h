#pragma once

#include "core/base/program.h"
#include "core/diagram/layers.h"

namespace dftlens::layout {

/// Asks Graphviz, through `dftlens-layout`, for an order of each graph's slots, less those of return lanes.
/// If that fails there is a warning with the cause, and no value.
std::optional<std::vector<Order>> orderWithDot(const std::vector<const Layers*>& graphs,
                                               const ProgramRunner& run, const std::stop_token& stop,
                                               Diagnostics& diagnostics);

} // namespace dftlens::layout
