#pragma once

#include "core/netlist/circuit.h"

namespace dftlens {

/// Simulates a circuit word by word, with X. Registers start at their initial values, clock pins at 0, and
/// all other inputs at X.
class Simulator {
public:
    explicit Simulator(const Circuit& circuit);

    /// Takes effect at the next settle() or cycle().
    void setInput(ElementId pin, const BitVector& value);
    /// Overwrites what a register or latch holds.
    void setState(ElementId element, const BitVector& value);

    /// Lets changes run through the logic, with all that clock edges, latches and asynchronous resets do.
    void settle();
    /// Settles, raises every clock pin, settles, lowers them, and settles.
    void cycle();

    /// At any port, input or output.
    [[nodiscard]] BitVector valueOf(PortId port) const;
};

} // namespace dftlens
