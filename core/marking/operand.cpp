#include "core/marking/operand.h"

#include <bit>
#include <map>

namespace dftlens {

bool isPlain(SignalView signal) {
    if (hasConstant(signal)) {
        return false;
    }
    if (signal.size() == 1) {
        return true;
    }
    std::vector<Chunk> chunks(signal.begin(), signal.end());
    std::ranges::sort(chunks, {}, [](const Chunk& chunk) { return std::pair(chunk.driver, chunk.low); });
    return std::ranges::adjacent_find(chunks, [](const Chunk& a, const Chunk& b) {
               return a.driver == b.driver && a.low + a.width > b.low;
           }) == chunks.end();
}

bool overlap(SignalView a, SignalView b) {
    return std::ranges::any_of(a, [b](const Chunk& own) {
        return !own.isConstant() && std::ranges::any_of(b, [&own](const Chunk& other) {
            return own.driver == other.driver && own.low < other.low + other.width &&
                   other.low < own.low + own.width;
        });
    });
}

Operand::Operand(const Circuit& circuit, PortId port, bool isCutLoose) {
    const SignalView signal = circuit.signalOf(port);
    m_bits.reserve(circuit[port].width);
    m_leaders.reserve(circuit[port].width);
    for (const Chunk& chunk : signal) {
        for (std::uint32_t offset = 0; offset < chunk.width; ++offset) {
            m_leaders.push_back(width());
            m_bits.push_back(chunk.part(offset, 1));
        }
    }
    if (isCutLoose || signal.size() == 1) {
        return;
    }
    std::map<std::pair<PortId, std::uint32_t>, std::uint32_t> highest;
    for (std::uint32_t position = width(); position-- > 0;) {
        if (const Chunk& bit = m_bits[position]; !bit.isConstant()) {
            m_leaders[position] = highest.try_emplace({bit.driver, bit.low}, position).first->second;
        }
    }
}

BitVector Operand::nearest(const BitVector& wanted) const {
    BitVector value(width());
    for (std::uint32_t position = 0; position < width(); ++position) {
        value.set(position,
                  m_bits[position].isConstant() ? m_bits[position].constant : wanted[m_leaders[position]]);
    }
    return value;
}

bool Operand::canEqual(std::int64_t value, bool isSigned) const {
    const auto magnitude = static_cast<std::uint64_t>(value < 0 ? ~value : value);
    if ((value < 0 && !isSigned) ||
        static_cast<std::uint32_t>(std::bit_width(magnitude)) + (isSigned ? 1 : 0) > width()) {
        return false;
    }
    return canEqual(BitVector::fromNumber(static_cast<std::uint64_t>(value), 64).resized(width(), true));
}

bool canDiffer(const Chunk& a, const Chunk& b) {
    const auto isUnknown = [](const Chunk& bit) { return bit.isConstant() && bit.constant == Bit::Unknown; };
    return a != b && !isUnknown(a) && !isUnknown(b);
}

} // namespace dftlens
