#pragma once

#include "core/io/yosys/origins.h"

namespace dftlens::yosys {

/// The circuit that a flat netlist describes.
std::optional<Circuit> convertDesign(const FlatDesign& design, Diagnostics& diagnostics);

} // namespace dftlens::yosys
