#include "core/sim/storage.h"

#include "core/base/bit_arithmetic.h"

namespace dftlens {
namespace {

BitVector choose(Bit condition, const BitVector& ifOne, const BitVector& ifZero) {
    if (condition == Bit::Unknown) {
        return ifOne.merged(ifZero);
    }
    return condition == Bit::One ? ifOne : ifZero;
}

/// What a register takes at its clock's edge, or a latch at any time.
BitVector loadedValue(const StorageInputs& inputs, const RegisterDetails& details, const BitVector& state) {
    const Bit enable = inputs.bit(PortRole::Enable, Bit::One);
    const Bit reset = inputs.bit(PortRole::Reset);
    const BitVector& data = *inputs.find(PortRole::D);
    const BitVector resetValue = details.resetValue.resized(state.width());
    BitVector loaded = details.resetNeedsEnable ? choose(enable, choose(reset, resetValue, data), state)
                                                : choose(reset, resetValue, choose(enable, data, state));
    if (const Bit shift = inputs.bit(PortRole::ScanEnable); shift != Bit::Zero) {
        return choose(shift, window(state, -1, state.width(), inputs.bit(PortRole::ScanIn)), loaded);
    }
    return loaded;
}

} // namespace

const BitVector* StorageInputs::find(PortRole role, std::uint32_t number) const {
    const PortId port = circuit.portOf(element, role, number);
    return port.isValid() ? &values[port.index() - circuit[element].ports.first.index()] : nullptr;
}

Bit StorageInputs::bit(PortRole role, Bit ifAbsent) const {
    const BitVector* value = find(role);
    return value != nullptr ? (*value)[0] : ifAbsent;
}

Bit risingEdge(Bit before, Bit after) {
    if (before == after || before == Bit::One || after == Bit::Zero) {
        return Bit::Zero;
    }
    return before == Bit::Zero && after == Bit::One ? Bit::One : Bit::Unknown;
}

BitVector nextState(const StorageInputs& inputs, const BitVector& state) {
    const auto& details = inputs.circuit.details<RegisterDetails>(inputs.element);
    const Bit edge = inputs.bit(PortRole::Clock, Bit::One);
    BitVector next = edge == Bit::Zero ? state : choose(edge, loadedValue(inputs, details, state), state);
    if (const Bit reset = inputs.bit(PortRole::AsyncReset); reset != Bit::Zero) {
        const BitVector* data = inputs.find(PortRole::AsyncData);
        next = choose(reset, data != nullptr ? *data : details.asyncValue.resized(state.width()), next);
    }
    if (const BitVector* set = inputs.find(PortRole::Set)) {
        next = next | set->resized(state.width(), true);
    }
    if (const BitVector* clear = inputs.find(PortRole::Clear)) {
        next = next & ~clear->resized(state.width(), true);
    }
    return next;
}

MemoryContents::MemoryContents(const Circuit& circuit, ElementId memory)
    : m_words(circuit.details<MemoryDetails>(memory).words),
      m_firstAddress(circuit.details<MemoryDetails>(memory).firstAddress) {
    for (const PortId port : circuit[memory].ports) {
        if (circuit[port].role == PortRole::WriteData || circuit[port].role == PortRole::ReadData) {
            m_width = circuit[port].width;
        }
    }
    m_bits = BitVector(m_words * m_width, Bit::Unknown);
    m_bits.assign(0, circuit.details<MemoryDetails>(memory).initialValue);
}

std::optional<std::uint32_t> MemoryContents::wordAt(const BitVector& address) const {
    const auto number = address.toNumber();
    if (!number || *number > std::numeric_limits<std::uint32_t>::max()) {
        return std::nullopt;
    }
    const std::uint32_t word = static_cast<std::uint32_t>(*number) - m_firstAddress;
    return word < m_words ? std::optional(word) : std::nullopt;
}

BitVector MemoryContents::read(const BitVector& address) const {
    const auto word = wordAt(address);
    return word ? m_bits.slice(*word * m_width, m_width) : BitVector(m_width, Bit::Unknown);
}

void MemoryContents::writeWord(std::uint32_t word, const BitVector& data, const BitVector& lanes) {
    const std::uint32_t laneWidth = m_width / lanes.width();
    for (std::uint32_t lane = 0; lane < lanes.width(); ++lane) {
        const std::uint32_t low = word * m_width + lane * laneWidth;
        m_bits.assign(
            low, choose(lanes[lane], data.slice(lane * laneWidth, laneWidth), m_bits.slice(low, laneWidth)));
    }
}

bool MemoryContents::write(const StorageInputs& inputs) {
    bool hasWritten = false;
    for (std::uint32_t port = 0; const BitVector* edge = inputs.find(PortRole::WriteClock, port); ++port) {
        const BitVector& address = *inputs.find(PortRole::WriteAddress, port);
        const BitVector& data = *inputs.find(PortRole::WriteData, port);
        const BitVector& enable = *inputs.find(PortRole::WriteEnable, port);
        const BitVector lanes = enable & BitVector(enable.width(), (*edge)[0]);
        if (lanes == BitVector(lanes.width())) {
            continue;
        }
        hasWritten = true;
        if (const auto word = wordAt(address)) {
            writeWord(*word, data, lanes);
        }
        const BitVector perhaps = lanes & BitVector(lanes.width(), Bit::Unknown);
        const BitVector wide = address.resized(std::max(address.width(), 32U));
        for (std::uint32_t word = 0; !address.isKnown() && word < m_words; ++word) {
            if (equal(wide, BitVector::fromNumber(m_firstAddress + word, wide.width())) != Bit::Zero) {
                writeWord(word, data, perhaps);
            }
        }
    }
    return hasWritten;
}

} // namespace dftlens
