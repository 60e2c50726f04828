#pragma once

#include "core/netlist/circuit.h"

namespace dftlens {

/// Whether a signal is free to take every value: it has no constant, and no bit twice.
bool isPlain(SignalView signal);

/// Whether two signals have a wire in common.
bool overlap(SignalView a, SignalView b);

/// An input port bit by bit, for asking which values its wiring allows.
class Operand {
public:
    /// With `isCutLoose`, the tester drives each wired bit, whatever it is wired to.
    Operand(const Circuit& circuit, PortId port, bool isCutLoose = false);

    [[nodiscard]] std::uint32_t width() const { return static_cast<std::uint32_t>(m_bits.size()); }
    /// A chunk one bit wide.
    const Chunk& operator[](std::uint32_t position) const { return m_bits[position]; }
    /// The highest position that carries the same wire as this one.
    [[nodiscard]] std::uint32_t leaderOf(std::uint32_t position) const { return m_leaders[position]; }

    /// `wanted`, with the constant bits as they are tied, and repeated bits following their highest.
    [[nodiscard]] BitVector nearest(const BitVector& wanted) const;
    [[nodiscard]] bool canEqual(const BitVector& value) const { return nearest(value) == value; }
    [[nodiscard]] bool canEqual(std::int64_t value, bool isSigned = false) const;

private:
    std::vector<Chunk> m_bits;
    std::vector<std::uint32_t> m_leaders;
};

/// Whether two bits are known, and not bound to be equal.
bool canDiffer(const Chunk& a, const Chunk& b);

} // namespace dftlens
