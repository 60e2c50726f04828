#pragma once

#include "core/diagram/diagram.h"
#include "core/netlist/circuit.h"

namespace dftlens::layout {

/// An element's symbol about the origin, with its name, its inner labels and the pins on its left and right.
/// `leastWidth` is what the stubs on its underside need.
Diagram drawBody(const Circuit& circuit, ElementId element, int leastWidth);

} // namespace dftlens::layout
