#include "core/marking/table_modes.h"

#include <algorithm>
#include <bit>
#include <functional>

namespace dftlens {
namespace {

constexpr BitMask lowestOf(BitMask mask) {
    return mask & ~(mask - 1);
}

std::vector<BitMask> masksOf(const std::vector<std::uint32_t>& widths) {
    std::vector<BitMask> masks;
    std::uint32_t offset = 0;
    for (const std::uint32_t width : widths) {
        masks.push_back(lowBits(width) << offset);
        offset += width;
    }
    return masks;
}

/// Finds the largest set with a property that all its subsets share, by branch and bound. The first descent
/// is the greedy answer and always finishes; the budget limits the tries after it.
class WidestSubset {
public:
    WidestSubset(std::function<bool(BitMask)> holds, int mostBits, std::size_t budget)
        : m_holds(std::move(holds)), m_mostBits(mostBits), m_budget(budget) {}

    BitMask extend(BitMask chosen, BitMask candidates) && {
        if (candidates == 0 || m_holds(chosen | candidates)) {
            return chosen | candidates;
        }
        m_best = chosen;
        search(chosen, candidates);
        return m_best;
    }

private:
    void search(BitMask chosen, BitMask candidates) {
        if (std::popcount(chosen) > std::popcount(m_best)) {
            m_best = chosen;
        }
        for (; candidates != 0; candidates &= candidates - 1) {
            if (std::min(std::popcount(chosen | candidates), m_mostBits) <= std::popcount(m_best) ||
                (m_hasBacktracked && m_budget == 0)) {
                break;
            }
            m_budget -= m_budget > 0 ? 1 : 0;
            if (m_holds(chosen | lowestOf(candidates))) {
                search(chosen | lowestOf(candidates), candidates & (candidates - 1));
            }
        }
        m_hasBacktracked = true;
    }

    std::function<bool(BitMask)> m_holds;
    int m_mostBits;
    std::size_t m_budget;
    BitMask m_best = 0;
    bool m_hasBacktracked = false;
};

class ModeDeriver {
public:
    ModeDeriver(const TruthTable& table, const TablePorts<std::uint32_t>& widths)
        : m_table(table), m_ports{masksOf(widths.inputs), masksOf(widths.outputs)} {
        for (std::uint32_t bit = 0; bit < table.outputBits; ++bit) {
            m_supports.push_back(supportOf(table, BitMask{1} << bit));
            m_usedInputs |= m_supports.back();
            m_usedOutputs |= m_supports.back() != 0 ? BitMask{1} << bit : 0;
        }
    }

    std::vector<TableMode> derive() && {
        const auto settable = [this](BitMask to) { return isOnto(m_table, mapping(support(to), to)); };
        for (const BitMask to : widestSets(settable, m_usedOutputs, m_ports.outputs, m_usedInputs)) {
            addOnto(to);
            for (BitMask left = to; left != 0; left &= left - 1) {
                if (support(lowestOf(left)) != support(to)) {
                    addOnto(lowestOf(left));
                }
            }
        }
        const auto visible = [this](BitMask from) {
            return isOneToOne(m_table, mapping(from, m_usedOutputs));
        };
        for (const BitMask from : widestSets(visible, m_usedInputs, m_ports.inputs, m_usedOutputs)) {
            add(from, fewestOutputsShowing(from), oneToOneOnly);
            if (std::ranges::any_of(m_ports.inputs, [from](BitMask port) { return (from & ~port) == 0; })) {
                showBitByBit(from);
            }
        }
        return std::move(m_modes);
    }

private:
    [[nodiscard]] BitMask support(BitMask outputs) const {
        BitMask inputs = 0;
        for (; outputs != 0; outputs &= outputs - 1) {
            inputs |= m_supports[static_cast<std::size_t>(std::countr_zero(outputs))];
        }
        return inputs;
    }

    /// Inputs that do not matter are fixed, so that no time goes into trying their values.
    [[nodiscard]] SubMapping mapping(BitMask from, BitMask to) const {
        return {from, to, lowBits(m_table.inputBits) & ~support(to) & ~from, 0};
    }

    /// The widest set of all, and the widest of each port that keeps that port's share of it.
    [[nodiscard]] std::vector<BitMask> widestSets(const std::function<bool(BitMask)>& holds,
                                                  BitMask candidates, const std::vector<BitMask>& ports,
                                                  BitMask otherSide) const {
        const std::size_t budget = std::min<std::size_t>(2000, (std::size_t{1} << 21U) / m_table.rows.size());
        const auto widest = [&](BitMask chosen, BitMask more) {
            return WidestSubset(holds, std::popcount(otherSide), budget).extend(chosen, more);
        };
        std::vector<BitMask> sets{widest(0, candidates)};
        for (const BitMask port : ports) {
            const BitMask share = sets.front() & port;
            sets.push_back(ports.size() == 1 ? share : widest(share, candidates & port & ~share));
        }
        std::erase(sets, 0);
        sets.erase(std::ranges::unique(sets).begin(), sets.end());
        return sets;
    }

    void addOnto(BitMask to) {
        bool onePortIsEnough = false;
        for (const BitMask port : m_ports.inputs) {
            if (isOnto(m_table, mapping(support(to) & port, to))) {
                add(support(to) & port, to, ontoOnly);
                onePortIsEnough = true;
            }
        }
        if (!onePortIsEnough) {
            add(support(to), to, ontoOnly);
        }
    }

    [[nodiscard]] BitMask fewestOutputsShowing(BitMask from) const {
        BitMask to = m_usedOutputs;
        for (std::uint32_t bit = m_table.outputBits; bit-- > 0;) {
            if (const BitMask fewer = to & ~(BitMask{1} << bit);
                fewer != to && isOneToOne(m_table, mapping(from, fewer))) {
                to = fewer;
            }
        }
        return to;
    }

    /// Gives each input bit an output bit of its own, for circuits that observe only part of the output.
    void showBitByBit(BitMask from) {
        BitMask unused = m_usedOutputs;
        for (BitMask left = from; left != 0; left &= left - 1) {
            BitMask best = 0;
            for (BitMask outputs = unused; outputs != 0; outputs &= outputs - 1) {
                const BitMask to = lowestOf(outputs);
                if ((best == 0 || std::popcount(support(to)) < std::popcount(support(best))) &&
                    isOneToOne(m_table, mapping(lowestOf(left), to))) {
                    best = to;
                }
            }
            if (best != 0) {
                add(lowestOf(left), best, oneToOneOnly);
                unused &= ~best;
            }
        }
    }

    void add(BitMask from, BitMask to, Transfer transfer) {
        auto known = std::ranges::find_if(
            m_modes, [&](const TableMode& mode) { return mode.from == from && mode.to == to; });
        TableMode& mode = known != m_modes.end()
                              ? *known
                              : m_modes.emplace_back(TableMode{from, to, support(to) & ~from, {}});
        mode.transfer = {mode.transfer.onto || transfer.onto, mode.transfer.oneToOne || transfer.oneToOne};
    }

    const TruthTable& m_table;
    TablePorts<BitMask> m_ports;
    std::vector<BitMask> m_supports;
    BitMask m_usedInputs = 0;
    BitMask m_usedOutputs = 0;
    std::vector<TableMode> m_modes;
};

std::vector<Slice> slicesOf(BitMask mask, const std::vector<Slice>& ports) {
    std::vector<Slice> slices;
    for (const Slice& port : ports) {
        for (std::uint32_t bit = 0; bit < port.width; ++bit, mask >>= 1U) {
            if ((mask & 1U) != 0) {
                appendBit(slices, port.port, bit);
            }
        }
    }
    return slices;
}

} // namespace

std::vector<TableMode> deriveModes(const TruthTable& table, const TablePorts<std::uint32_t>& widths) {
    return ModeDeriver(table, widths).derive();
}

void addTableModes(std::span<const TableMode> derived, const TablePorts<Slice>& ports, ModeList& modes) {
    for (const TableMode& mode : derived) {
        modes.add(Split::Whole, mode.transfer, slicesOf(mode.from, ports.inputs),
                  slicesOf(mode.to, ports.outputs));
        for (const Slice& condition : slicesOf(mode.conditions, ports.inputs)) {
            modes.given(condition);
        }
    }
}

void appendBit(std::vector<Slice>& slices, PortId port, std::uint32_t bit) {
    if (!slices.empty() && slices.back().port == port && slices.back().end() == bit) {
        ++slices.back().width;
    } else {
        slices.push_back({port, bit, 1});
    }
}

} // namespace dftlens
