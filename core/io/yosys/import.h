#pragma once

#include "core/io/yosys/origins.h"

namespace dftlens::yosys {

/// The pins, cells and named wires of a flat design, as they stand. An inout is an Input that nothing reads
/// yet, and right after it an Output on the port's nets.
std::optional<Draft> importDesign(const FlatDesign& design, Diagnostics& diagnostics);

} // namespace dftlens::yosys
