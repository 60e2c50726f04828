#pragma once

#include "core/netlist/circuit.h"

namespace dftlens {

/// The values at a combinational element's outputs, given those at its inputs, both in the order of its
/// ports. Whatever has no known function, such as a black box, gives X.
std::vector<BitVector> evaluateElement(const Circuit& circuit, ElementId element,
                                       std::span<const BitVector> inputs);

/// The value of a signal, given those of the ports that drive it.
BitVector evaluateSignal(SignalView signal, const IdVector<PortId, BitVector>& values);

/// The values at all of an element's inputs, in the order of its ports.
std::vector<BitVector> evaluateInputs(const Circuit& circuit, ElementId element,
                                      const IdVector<PortId, BitVector>& values);

} // namespace dftlens
