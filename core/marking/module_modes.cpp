#include "core/marking/module_modes.h"

#include "core/marking/operand.h"

namespace dftlens {
namespace {

void addDeclaredMode(const Circuit& circuit, ElementId element, const ModuleMode& mode, ModeList& modes) {
    const auto sliceOf = [&](const ModuleBits& bits) {
        return Slice{circuit[element].ports.first + bits.port, bits.low, bits.width};
    };
    const auto signalOf = [&](const ModuleBits& bits) {
        return Signal(circuit.signalOf(sliceOf(bits).port)).slice(bits.low, bits.width);
    };
    for (const ModuleCondition& condition : mode.conditions) {
        // A constant suits only where the mode says which value it needs.
        const Signal signal = signalOf(condition.bits);
        if (condition.value ? (constantBits(signal.chunks()) ^ *condition.value).has(Bit::One)
                            : hasConstant(signal.chunks())) {
            return;
        }
    }
    std::vector<Slice> from;
    std::vector<Slice> to;
    Signal start;
    for (const ModuleBits& bits : mode.from) {
        from.push_back(sliceOf(bits));
        start.append(signalOf(bits).chunks());
    }
    std::ranges::transform(mode.to, std::back_inserter(to), sliceOf);
    modes.add(Split::Whole, {mode.onto && isPlain(start.chunks()), mode.oneToOne}, from, to)
        .after(mode.clocks);
    for (const ModuleCondition& condition : mode.conditions) {
        modes.given(sliceOf(condition.bits));
    }
    // A mode that takes clocks needs them, whether or not it says so.
    for (const PortId port : circuit[element].ports) {
        const auto isListed = [&](const ModuleCondition& condition) {
            return sliceOf(condition.bits).port == port;
        };
        if (mode.clocks > 0 && circuit[port].use() == PortUse::Clock &&
            std::ranges::none_of(mode.conditions, isListed)) {
            modes.given(circuit.whole(port));
        }
    }
}

} // namespace

void ModuleModes::add(const Circuit& circuit, ElementId element, ModeList& modes) {
    const LibraryModule& definition = circuit.moduleOf(element);
    for (const ModuleMode& mode : definition.modes) {
        addDeclaredMode(circuit, element, mode, modes);
    }
    if (!definition.modes.empty() || !definition.table) {
        return;
    }
    TablePorts<Slice> ports;
    TablePorts<std::uint32_t> widths;
    for (const PortId port : circuit[element].ports) {
        (circuit[port].isOutput() ? ports.outputs : ports.inputs).push_back(circuit.whole(port));
        (circuit[port].isOutput() ? widths.outputs : widths.inputs).push_back(circuit[port].width);
    }
    const auto [entry, isNew] = m_derived.try_emplace({&definition, wiringOf(circuit, ports.inputs)});
    if (isNew) {
        entry->second = deriveModes(asWired(*definition.table, entry->first.second), widths);
    }
    addTableModes(entry->second, ports, modes);
}

ModuleModes::Wiring ModuleModes::wiringOf(const Circuit& circuit, const std::vector<Slice>& inputs) {
    std::vector<Chunk> bits;
    Wiring wiring;
    for (const Slice& input : inputs) {
        const Operand operand(circuit, input.port);
        for (std::uint32_t position = 0; position < operand.width(); ++position) {
            bits.push_back(operand[position]);
            if (bits.back().isConstant()) {
                wiring.emplace_back(bits.back().constant);
            } else {
                wiring.emplace_back(
                    static_cast<std::uint32_t>(std::ranges::find(bits, bits.back()) - bits.begin()));
            }
        }
    }
    return wiring;
}

/// The table that an instance really computes: it no longer depends on inputs that are tied or repeated.
TruthTable ModuleModes::asWired(const TruthTable& table, const Wiring& wiring) {
    TruthTable result = table;
    for (std::uint32_t input = 0; input < wiring.size(); ++input) {
        const BitMask bit = BitMask{1} << input;
        const auto* source = std::get_if<std::uint32_t>(&wiring[input]);
        if (source != nullptr && *source == input) {
            continue;
        }
        for (BitMask row = 0; row < result.rows.size(); row = ((row | bit) + 1) & ~bit) {
            TruthTable::Row& low = result.rows[row];
            TruthTable::Row& high = result.rows[row | bit];
            const Bit value =
                source != nullptr ? toBit((row >> *source & 1U) != 0) : std::get<Bit>(wiring[input]);
            if (value == Bit::Unknown) {
                low.unknown |= high.unknown | (low.value ^ high.value);
                low.value &= ~low.unknown;
            }
            low = high = value == Bit::One ? high : low;
        }
    }
    return result;
}

} // namespace dftlens
