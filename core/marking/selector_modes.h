#pragma once

#include "core/marking/modes.h"
#include "core/netlist/circuit.h"

namespace dftlens {

/// For muxes of both kinds and tristate buses.
void addSelectorModes(const Circuit& circuit, ElementId element, Controls controls, ModeList& modes);

void addAluModes(const Circuit& circuit, ElementId element, Controls controls, ModeList& modes);

} // namespace dftlens
