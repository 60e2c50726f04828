#pragma once

#include "core/marking/modes.h"
#include "core/netlist/circuit.h"

namespace dftlens {

/// For registers, scanned or not, and latches.
void addRegisterModes(const Circuit& circuit, ElementId element, Controls controls, ModeList& modes);

void addMemoryModes(const Circuit& circuit, ElementId element, ModeList& modes);

} // namespace dftlens
