#pragma once

#include <cstdint>
#include <vector>

namespace dftlens {

/// A set of a table's input bits or output bits, or their values.
using BitMask = std::uint64_t;

constexpr BitMask lowBits(std::uint32_t count) {
    return count >= 64 ? ~BitMask{0} : (BitMask{1} << count) - 1;
}

/// A function of up to 16 input bits. Row n holds the outputs for the input n.
struct TruthTable {
    static constexpr std::uint32_t mostInputs = 16;
    static constexpr std::uint32_t mostOutputs = 64;

    struct Row {
        BitMask value = 0; ///< 0 wherever the output is unknown.
        BitMask unknown = 0;
        bool operator==(const Row&) const = default;
    };

    std::uint32_t inputBits = 0;
    std::uint32_t outputBits = 0;
    std::vector<Row> rows;

    bool operator==(const TruthTable&) const = default;
};

/// The mapping from some inputs to some outputs. Inputs in `fixed` have their bits of `fixedValues`; the
/// rest may be held at any values that suit.
struct SubMapping {
    BitMask from = 0;
    BitMask to = 0;
    BitMask fixed = 0;
    BitMask fixedValues = 0;
};

bool isOnto(const TruthTable& table, const SubMapping& mapping);
bool isOneToOne(const TruthTable& table, const SubMapping& mapping);

/// The inputs on which these outputs depend, while those in `fixed` hold their values.
BitMask supportOf(const TruthTable& table, BitMask outputs, BitMask fixed = 0, BitMask fixedValues = 0);

} // namespace dftlens
