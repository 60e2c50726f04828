#pragma once

#include "core/diagram/diagram.h"
#include "core/netlist/circuit.h"

namespace dftlens::layout {

/// Gives the scanned registers their pins and joins them: by wires from pins along the top edge where the
/// picture is small enough, and else by named stubs.
void drawScanChains(Diagram& diagram, const Circuit& circuit);

} // namespace dftlens::layout
