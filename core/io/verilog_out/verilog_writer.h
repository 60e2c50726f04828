#pragma once

#include "core/netlist/circuit.h"

namespace dftlens {

/// The circuit as one flat Verilog-2005 module. The heading becomes a comment at the top, followed by a list
/// of the names that had to be changed.
std::string formatVerilog(const Circuit& circuit, std::vector<std::string> heading = {});

} // namespace dftlens
