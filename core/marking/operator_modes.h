#pragma once

#include "core/marking/modes.h"
#include "core/netlist/circuit.h"

namespace dftlens {

/// The modes of an element with the ports a, perhaps b, and y, while it acts as `kind`. That is its own kind,
/// or one of an ALU's operations.
void addOperatorModes(const Circuit& circuit, ElementId element, ElementKind kind, ModeList& modes);

} // namespace dftlens
