#pragma once

// What registers, latches and memories do. An X at a control or a clock leaves the bits that would be the
// same either way.

#include "core/netlist/circuit.h"

namespace dftlens {

/// The inputs of an element that holds state, at one instant.
struct StorageInputs {
    const Circuit& circuit;
    ElementId element;
    /// In the order of the ports, and active high. A clock's value says whether its edge has just come.
    std::vector<BitVector> values;

    /// Null if the element has no such port.
    [[nodiscard]] const BitVector* find(PortRole role, std::uint32_t number = 0) const;
    [[nodiscard]] Bit bit(PortRole role, Bit ifAbsent = Bit::Zero) const;
};

/// Whether a clock that went from one value to the other has risen.
Bit risingEdge(Bit before, Bit after);

/// What a register or latch holds next.
BitVector nextState(const StorageInputs& inputs, const BitVector& state);

/// The words of one memory.
class MemoryContents {
public:
    MemoryContents(const Circuit& circuit, ElementId memory);

    [[nodiscard]] BitVector read(const BitVector& address) const;
    /// Carries out the writes whose clock edge has come, and says whether there were any.
    bool write(const StorageInputs& inputs);

private:
    [[nodiscard]] std::optional<std::uint32_t> wordAt(const BitVector& address) const;
    void writeWord(std::uint32_t word, const BitVector& data, const BitVector& lanes);

    std::uint32_t m_words;
    std::uint32_t m_firstAddress;
    std::uint32_t m_width = 0;
    BitVector m_bits;
};

} // namespace dftlens
