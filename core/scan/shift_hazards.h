#pragma once

#include "core/netlist/circuit.h"

namespace dftlens {

/// Warns of scanned registers that may not shift as they should: those whose clock passes through logic, and
/// those with an asynchronous reset that the shifting data can trigger. A control point mends either.
void warnOfShiftHazards(const Circuit& withPlan, Diagnostics& diagnostics);

} // namespace dftlens
