#include "core/netlist/truth_table.h"

#include <algorithm>
#include <bit>

namespace dftlens {
namespace {

/// Calls `visit` for each subset of `mask` until it returns true.
template <class Visitor>
bool anySubset(BitMask mask, Visitor visit) {
    BitMask subset = 0;
    do {
        if (visit(subset)) {
            return true;
        }
        subset = (subset - mask) & mask;
    } while (subset != 0);
    return false;
}

/// Whether some setting of the other inputs lets `from` produce `wanted` different values at `to`.
bool reachesDistinctValues(const TruthTable& table, const SubMapping& mapping, std::size_t wanted) {
    const BitMask others = lowBits(table.inputBits) & ~mapping.from & ~mapping.fixed;
    std::vector<BitMask> values;
    return anySubset(others, [&](BitMask setting) {
        values.clear();
        anySubset(mapping.from, [&](BitMask input) {
            const TruthTable::Row& row = table.rows[setting | input | mapping.fixedValues];
            if ((row.unknown & mapping.to) == 0) {
                values.push_back(row.value & mapping.to);
            }
            return false;
        });
        std::ranges::sort(values);
        return static_cast<std::size_t>(std::ranges::unique(values).begin() - values.begin()) >= wanted;
    });
}

} // namespace

bool isOnto(const TruthTable& table, const SubMapping& mapping) {
    return std::popcount(mapping.to) <= std::popcount(mapping.from) &&
           reachesDistinctValues(table, mapping, std::size_t{1} << std::popcount(mapping.to));
}

bool isOneToOne(const TruthTable& table, const SubMapping& mapping) {
    return std::popcount(mapping.from) <= std::popcount(mapping.to) &&
           reachesDistinctValues(table, mapping, std::size_t{1} << std::popcount(mapping.from));
}

BitMask supportOf(const TruthTable& table, BitMask outputs, BitMask fixed, BitMask fixedValues) {
    const BitMask free = lowBits(table.inputBits) & ~fixed;
    BitMask support = 0;
    for (BitMask left = free; left != 0; left &= left - 1) {
        const BitMask input = left & ~(left - 1);
        const bool matters = anySubset(free & ~input, [&](BitMask setting) {
            const TruthTable::Row& low = table.rows[setting | fixedValues];
            const TruthTable::Row& high = table.rows[setting | fixedValues | input];
            return (((low.value ^ high.value) | (low.unknown ^ high.unknown)) & outputs) != 0;
        });
        support |= matters ? input : 0;
    }
    return support;
}

} // namespace dftlens
