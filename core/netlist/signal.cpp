#include "core/netlist/signal.h"

#include <algorithm>

namespace dftlens {

Signal::Signal(const BitVector& constant) {
    for (std::uint32_t position = 0; position < constant.width(); ++position) {
        append(Chunk::tied(constant[position], 1));
    }
}

void Signal::append(Chunk chunk) {
    if (chunk.width == 0) {
        return;
    }
    m_width += chunk.width;
    if (!m_chunks.empty() && m_chunks.back().part(m_chunks.back().width, chunk.width) == chunk) {
        m_chunks.back().width += chunk.width;
    } else {
        m_chunks.push_back(chunk);
    }
}

void Signal::append(SignalView chunks) {
    for (const Chunk& chunk : chunks) {
        append(chunk);
    }
}

Signal Signal::slice(std::uint32_t low, std::uint32_t width) const {
    Signal result;
    std::uint32_t position = 0;
    for (const Chunk& chunk : m_chunks) {
        const std::uint32_t from = std::max(low, position);
        const std::uint32_t to = std::min(low + width, position + chunk.width);
        if (from < to) {
            result.append(chunk.part(from - position, to - from));
        }
        position += chunk.width;
    }
    return result;
}

bool isConstant(SignalView signal) {
    return std::ranges::all_of(signal, &Chunk::isConstant);
}

bool hasConstant(SignalView signal) {
    return std::ranges::any_of(signal, &Chunk::isConstant);
}

BitVector constantBits(SignalView signal) {
    std::uint32_t width = 0;
    for (const Chunk& chunk : signal) {
        width += chunk.width;
    }
    BitVector bits(width);
    std::uint32_t position = 0;
    for (const Chunk& chunk : signal) {
        bits.assign(position, BitVector(chunk.width, chunk.constant));
        position += chunk.width;
    }
    return bits;
}

} // namespace dftlens
