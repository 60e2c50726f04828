#pragma once

// Judges a finished diagram by its geometry and its circuit alone. It shares no code with the layout.

#include "core/diagram/diagram.h"
#include "core/netlist/circuit.h"

namespace dftlens::test {

/// One line for each flaw; empty if there is none. `shown` is empty for all elements.
std::string findFlaws(const Diagram& diagram, const Circuit& circuit,
                      const std::vector<ElementId>& shown = {});

/// Only those that need no circuit: things that overlap, or lie out of bounds.
std::string findCollisions(const Diagram& diagram);

int countCrossings(const Diagram& diagram);

} // namespace dftlens::test
