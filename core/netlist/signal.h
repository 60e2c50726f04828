#pragma once

#include "core/base/bit_vector.h"
#include "core/base/id.h"

#include <span>

namespace dftlens {

using ElementId = Id<struct ElementTag>;
using PortId = Id<struct PortTag>;

/// Neighbouring bits of one port.
struct Slice {
    PortId port;
    std::uint32_t low = 0;
    std::uint32_t width = 0;

    [[nodiscard]] std::uint32_t end() const { return low + width; }
    bool operator==(const Slice&) const = default;
};

/// A stretch of a signal: neighbouring bits of one output port, or one constant bit, repeated.
struct Chunk {
    PortId driver;
    std::uint32_t low = 0;
    std::uint32_t width = 0;
    Bit constant = Bit::Unknown; ///< Only where there is no driver.

    static Chunk wire(PortId driver, std::uint32_t low, std::uint32_t width) { return {driver, low, width}; }
    static Chunk tied(Bit bit, std::uint32_t width) { return {PortId(), 0, width, bit}; }

    [[nodiscard]] bool isConstant() const { return !driver.isValid(); }
    [[nodiscard]] Chunk part(std::uint32_t offset, std::uint32_t bits) const {
        return {driver, isConstant() ? 0 : low + offset, bits, constant};
    }
    bool operator==(const Chunk&) const = default;
};

/// What an input port is connected to, least significant chunk first.
using SignalView = std::span<const Chunk>;

/// A signal under construction. Chunks that continue each other are joined, so equal signals compare equal.
class Signal {
public:
    Signal() = default;
    explicit Signal(Chunk chunk) { append(chunk); }
    explicit Signal(SignalView chunks) { append(chunks); }
    explicit Signal(const BitVector& constant);

    /// Adds at the most significant end.
    void append(Chunk chunk);
    void append(SignalView chunks);

    [[nodiscard]] SignalView chunks() const { return m_chunks; }
    [[nodiscard]] std::uint32_t width() const { return m_width; }
    [[nodiscard]] Signal slice(std::uint32_t low, std::uint32_t width) const;
    bool operator==(const Signal&) const = default;

private:
    std::vector<Chunk> m_chunks;
    std::uint32_t m_width = 0;
};

bool isConstant(SignalView signal);
bool hasConstant(SignalView signal);
/// The constant bits, with X wherever a port drives the signal.
BitVector constantBits(SignalView signal);

} // namespace dftlens
