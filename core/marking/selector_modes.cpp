#include "core/marking/selector_modes.h"

#include "core/marking/control_logic.h"
#include "core/marking/operand.h"
#include "core/marking/operator_modes.h"
#include "core/marking/table_modes.h"

#include <array>
#include <set>

namespace dftlens {
namespace {

/// A mode by which one bit of a select shows at `to` while the select's other bits are held.
ModeList& showSelectBit(ModeList& modes, Split split, const Slice& select, std::uint32_t bit,
                        const Slice& to) {
    return modes.add(split, oneToOneOnly, {select.port, bit, 1}, to)
        .given({select.port, 0, bit})
        .given({select.port, bit + 1, select.width - bit - 1});
}

class SelectorRules {
public:
    SelectorRules(const Circuit& circuit, ElementId element, Controls controls, ModeList& modes)
        : m_circuit(circuit), m_modes(modes), m_isOneHot(circuit[element].kind != ElementKind::Mux),
          m_inputs{circuit[element].ports.first, circuit[element].ports.count - 2},
          m_select(circuit.whole(m_inputs.last() + 1)), m_y(circuit.whole(circuit[element].ports.last())),
          m_isFree(isFreeControl(circuit, m_select.port, controls)) {
        const SignalView select = circuit.signalOf(m_select.port);
        if (m_isFree ? hasConstant(select) : !isPlain(select)) {
            m_restricted.emplace(circuit, m_select.port, m_isFree);
        }
    }

    void passData() {
        for (std::uint32_t input = 0; input < m_inputs.count; ++input) {
            if (canChoose(input)) {
                m_modes.add(Split::Bitwise, bothWays, m_circuit.whole(m_inputs.first + input), m_y)
                    .given(m_select);
            }
        }
    }

    void passSelect(Controls controls) {
        std::uint32_t withConstants = 0;
        for (const PortId input : m_inputs) {
            withConstants += hasConstant(m_circuit.signalOf(input)) ? 1 : 0;
        }
        if (withConstants < 2 && m_isFree) {
            return;
        }
        for (const PortId input : m_inputs) {
            m_bits.emplace_back(m_circuit, input);
        }
        const bool isTable = !m_isOneHot && !m_restricted &&
                             selectsAmongConstants(m_circuit, m_circuit[m_y.port].element) &&
                             m_select.width <= TruthTable::mostInputs && m_y.width <= TruthTable::mostOutputs;
        if (isTable) {
            addTableModes(deriveModes(table(), {{m_select.width}, {m_y.width}}), {{m_select}, {m_y}},
                          m_modes);
        } else if (withConstants >= 2) {
            setByConstants();
        }
        if (!m_isFree && (controls == Controls::Driven || !isTable)) {
            for (std::uint32_t bit = 0; bit < m_select.width; ++bit) {
                showSelect(bit);
            }
        }
    }

private:
    [[nodiscard]] bool canChoose(std::uint32_t input) const {
        if (!m_isOneHot) {
            return m_restricted ? m_restricted->canEqual(input)
                                : m_select.width >= 32 || input >> m_select.width == 0;
        }
        if (!m_restricted) {
            return true;
        }
        BitVector value(m_select.width);
        if (input < m_select.width) {
            value.set(input, Bit::One);
        }
        return m_restricted->canEqual(value);
    }

    [[nodiscard]] TruthTable table() const {
        TruthTable result{m_select.width, m_y.width, {}};
        result.rows.resize(std::size_t{1} << m_select.width, {0, lowBits(m_y.width)});
        for (std::size_t input = 0; input < std::min(m_bits.size(), result.rows.size()); ++input) {
            result.rows[input] = {};
            for (std::uint32_t bit = 0; bit < m_y.width; ++bit) {
                result.rows[input].value |= BitMask{m_bits[input][bit].constant == Bit::One} << bit;
                result.rows[input].unknown |= BitMask{m_bits[input][bit].constant == Bit::Unknown} << bit;
            }
        }
        return result;
    }

    /// Gathers bits of y, lowest first, for as long as the constant inputs offer every pattern on them.
    void setByConstants() {
        std::vector<std::pair<std::uint32_t, BitMask>> patterns;
        for (std::uint32_t input = 0; input < m_inputs.count; ++input) {
            if (canChoose(input)) {
                patterns.emplace_back(input, 0);
            }
        }
        std::vector<Slice> settable;
        std::size_t needed = 2;
        for (std::uint32_t bit = 0; bit < m_y.width && needed <= patterns.size(); ++bit) {
            std::vector<std::pair<std::uint32_t, BitMask>> longer;
            std::set<BitMask> distinct;
            for (const auto& [input, pattern] : patterns) {
                if (const Bit value = m_bits[input][bit].constant; value != Bit::Unknown) {
                    longer.emplace_back(input, pattern << 1U | BitMask{value == Bit::One});
                    distinct.insert(longer.back().second);
                }
            }
            if (distinct.size() == needed) {
                patterns = std::move(longer);
                needed *= 2;
                appendBit(settable, m_y.port, bit);
            }
        }
        if (!settable.empty()) {
            m_modes.add(Split::Whole, ontoOnly, {&m_select, 1}, settable);
        }
    }

    /// The pairs of inputs between which this bit of the select decides.
    [[nodiscard]] std::vector<std::pair<std::uint32_t, std::uint32_t>>
    pairsDecidedBy(std::uint32_t bit) const {
        std::vector<std::pair<std::uint32_t, std::uint32_t>> pairs;
        if (m_isOneHot) {
            pairs.emplace_back(bit, m_select.width);
        }
        for (std::uint32_t input = 0; !m_isOneHot && bit < 32 && input < m_inputs.count; ++input) {
            if ((input >> bit & 1U) != 0) {
                pairs.emplace_back(input, input ^ (1U << bit));
            }
        }
        std::erase_if(pairs,
                      [this](const auto& pair) { return !canChoose(pair.first) || !canChoose(pair.second); });
        return pairs;
    }

    void showSelect(std::uint32_t selectBit) {
        const auto pairs = pairsDecidedBy(selectBit);
        const SignalView select = m_circuit.signalOf(m_select.port);
        const auto shows = [&](std::uint32_t bit) {
            return std::ranges::any_of(pairs, [&](const auto& pair) {
                const Chunk& first = m_bits[pair.first][bit];
                const Chunk& second = m_bits[pair.second][bit];
                return canDiffer(first, second) && !overlap({&first, 1}, select) &&
                       !overlap({&second, 1}, select);
            });
        };
        forEachRun(m_y.width, shows, [&](std::uint32_t low, std::uint32_t width, bool doesShow) {
            if (!doesShow) {
                return;
            }
            showSelectBit(m_modes, Split::Fan, m_select, selectBit, {m_y.port, low, width});
            for (std::uint32_t input = 0; input < m_inputs.count; ++input) {
                const bool matters = !m_isOneHot || input == selectBit || input == m_select.width;
                if (matters && !isConstant(m_circuit.signalOf(m_inputs.first + input))) {
                    m_modes.given({m_inputs.first + input, low, width}, Extent::SameBits);
                }
            }
        });
    }

    const Circuit& m_circuit;
    ModeList& m_modes;
    bool m_isOneHot;
    IdRange<PortId> m_inputs;
    Slice m_select;
    Slice m_y;
    bool m_isFree;
    std::optional<Operand> m_restricted; ///< The select, if its wiring rules some values out.
    std::vector<Operand> m_bits;         ///< The inputs, once the select's own modes need them.
};

/// Whether two of an ALU's operations give different results for some small operands that its wiring allows.
bool canTellApart(const Circuit& circuit, ElementId alu, ElementKind first, ElementKind second) {
    const IdRange<PortId> ports = circuit[alu].ports;
    const Operand a(circuit, ports.first);
    const Operand b(circuit, ports.first + 1);
    for (std::uint64_t pattern = 0; pattern < 16; ++pattern) {
        const std::array values{a.nearest(BitVector::fromNumber(pattern % 4, a.width())),
                                b.nearest(BitVector::fromNumber(pattern / 4, b.width()))};
        const Operands operands{values, circuit[alu].isSigned, circuit[ports.last()].width};
        if ((infoOf(first).evaluate(operands) ^ infoOf(second).evaluate(operands)).has(Bit::One)) {
            return true;
        }
    }
    return false;
}

} // namespace

void addSelectorModes(const Circuit& circuit, ElementId element, Controls controls, ModeList& modes) {
    SelectorRules rules(circuit, element, controls, modes);
    rules.passData();
    rules.passSelect(controls);
}

void addAluModes(const Circuit& circuit, ElementId element, Controls controls, ModeList& modes) {
    const std::vector<ElementKind>& operations = circuit.details<AluDetails>(element).operations;
    const PortId a = circuit[element].ports.first;
    const Slice select = circuit.whole(circuit.portOf(element, PortRole::Select));
    const Operand choice(circuit, select.port, controls == Controls::Free);
    const auto count = static_cast<std::uint32_t>(operations.size());

    const bool showsSelect =
        controls == Controls::Driven && !overlap(circuit.signalOf(a), circuit.signalOf(a + 1));
    for (std::uint32_t bit = 0; showsSelect && bit < std::min(select.width, 32U); ++bit) {
        for (std::uint32_t high = 0; high < count; ++high) {
            const std::uint32_t low = high & ~(1U << bit);
            if (low != high && choice.canEqual(low) && choice.canEqual(high) &&
                canTellApart(circuit, element, operations[low], operations[high])) {
                showSelectBit(modes, Split::Whole, select, bit, circuit.whole(circuit.mainPort(element)))
                    .given(circuit.whole(a))
                    .given(circuit.whole(a + 1));
                break;
            }
        }
    }

    // An operation that sets only some bits of y would cut it for nothing while another sets them all.
    const auto isAvailable = [&](std::uint32_t index, bool wantsFlags) {
        return choice.canEqual(index) &&
               (infoOf(operations[index]).family == Family::Comparison) == wantsFlags;
    };
    modes.alwaysGiven(select);
    for (const bool wantsFlags : {false, true}) {
        const std::size_t before = modes.modes().size();
        for (std::uint32_t index = 0; index < count; ++index) {
            if (isAvailable(index, wantsFlags)) {
                addOperatorModes(circuit, element, operations[index], modes);
            }
        }
        if (modes.modes().size() > before) {
            break;
        }
    }
}

} // namespace dftlens
