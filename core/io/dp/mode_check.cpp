#include "core/io/dp/mode_check.h"

#include "core/base/names.h"
#include "core/io/dp/line.h"

#include <bit>

namespace dftlens::dp {
namespace {

std::size_t widthOf(const std::vector<ModuleBits>& slices) {
    std::size_t width = 0;
    for (const ModuleBits& bits : slices) {
        width += bits.width;
    }
    return width;
}

BitMask maskOf(const LibraryModule& module, const std::vector<ModuleBits>& slices) {
    BitMask mask = 0;
    for (const ModuleBits& bits : slices) {
        mask |= module.tableMask(bits);
    }
    return mask;
}

std::string nameOf(const LibraryModule& module, const ModuleBits& bits) {
    const ModulePort& port = module.ports[bits.port];
    return port.name + (bits.width == port.width ? "" : bitRangeSuffix(bits.low, bits.width));
}

std::vector<std::string> namesOfInputs(const LibraryModule& module, BitMask inputs) {
    std::vector<std::string> names;
    for (std::uint32_t port = 0; !isOutput(module.ports[port].role); ++port) {
        BitMask left = (inputs >> module.tableOffset(port)) & lowBits(module.ports[port].width);
        while (left != 0) {
            const auto low = static_cast<std::uint32_t>(std::countr_zero(left));
            const auto width = static_cast<std::uint32_t>(std::countr_one(left >> low));
            names.push_back(nameOf(module, {port, low, width}));
            left &= ~lowBits(low + width);
        }
    }
    return names;
}

void checkEachBitOnce(const LibraryModule& module, const ModuleMode& mode) {
    std::vector<ModuleBits> all = mode.from;
    all.insert(all.end(), mode.to.begin(), mode.to.end());
    for (const ModuleCondition& condition : mode.conditions) {
        all.push_back(condition.bits);
    }
    std::ranges::sort(all, {}, [](const ModuleBits& bits) { return std::pair(bits.port, bits.low); });
    const auto overlap = std::ranges::adjacent_find(all, [](const ModuleBits& a, const ModuleBits& b) {
        return a.port == b.port && a.low + a.width > b.low;
    });
    if (overlap != all.end()) {
        throw Mistake{
            {},
            Text::tr("this mode names '%1' twice").arg(nameOf(module, {overlap->port, overlap[1].low, 1}))};
    }
}

/// Where the mode's other claim may still hold, the remedy is to make that one alone.
Text remedyOfClaiming(std::string_view word, bool mayHold) {
    return mayHold ? Text::tr("Write only '%1' after it.").arg(word) : Text();
}

void checkWidths(const ModuleMode& mode) {
    const std::size_t from = widthOf(mode.from);
    const std::size_t to = widthOf(mode.to);
    if (mode.onto && from < to) {
        throw Mistake{{},
                      Text::tr("a mode from a width of %1 to a width of %2 cannot be onto").arg(from).arg(to),
                      remedyOfClaiming("one-to-one", mode.oneToOne)};
    }
    if (mode.oneToOne && from > to) {
        throw Mistake{
            {},
            Text::tr("a mode from a width of %1 to a width of %2 cannot be one-to-one").arg(from).arg(to),
            remedyOfClaiming("onto", mode.onto)};
    }
}

void checkAgainstTable(const LibraryModule& module, const ModuleMode& mode) {
    SubMapping mapping{maskOf(module, mode.from), maskOf(module, mode.to)};
    BitMask listed = mapping.from;
    for (const auto& [bits, value] : mode.conditions) {
        const BitMask mask = module.tableMask(bits);
        listed |= mask;
        for (std::uint32_t bit = 0; value && bit < bits.width; ++bit) {
            const BitMask place = BitMask{1} << (std::countr_zero(mask) + bit);
            mapping.fixed |= (*value)[bit] != Bit::Unknown ? place : 0;
            mapping.fixedValues |= (*value)[bit] == Bit::One ? place : 0;
        }
    }
    const TruthTable& table = *module.table;
    if (const BitMask unlisted = supportOf(table, mapping.to, mapping.fixed, mapping.fixedValues) & ~listed) {
        throw Mistake{{},
                      Text::tr("by the table, this mode's outputs also depend on %1")
                          .arg(listNames(namesOfInputs(module, unlisted), TruthTable::mostInputs)),
                      Text::tr("List every such input before '->' or after 'when'.")};
    }
    if (mode.onto && !isOnto(table, mapping)) {
        throw Mistake{{},
                      Text::tr("by the table, this mode is not onto: its outputs cannot take every value")};
    }
    if (mode.oneToOne && !isOneToOne(table, mapping)) {
        throw Mistake{
            {},
            Text::tr("by the table, this mode is not one-to-one: its outputs do not tell all inputs apart")};
    }
}

} // namespace

void checkMode(const LibraryModule& module, const ModuleMode& mode) {
    checkEachBitOnce(module, mode);
    checkWidths(mode);
    if (module.table) {
        checkAgainstTable(module, mode);
    }
}

} // namespace dftlens::dp
