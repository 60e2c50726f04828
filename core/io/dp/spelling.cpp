#include "core/io/dp/spelling.h"

#include <algorithm>

namespace dftlens {
namespace {

BitVector bitsOf(BitMask value, BitMask unknown, std::uint32_t width) {
    BitVector bits = BitVector::fromNumber(value, width);
    for (std::uint32_t bit = 0; bit < width; ++bit) {
        if (((unknown >> bit) & 1U) != 0) {
            bits.set(bit, Bit::Unknown);
        }
    }
    return bits;
}

} // namespace

std::string sizedLiteral(const BitVector& value) {
    const std::string size = std::to_string(value.width());
    if (!value.has(Bit::Zero) && !value.has(Bit::One)) {
        return size + "'bx";
    }
    if (value.width() == 1 || !value.isKnown()) {
        return size + "'b" + value.toBinary();
    }
    const std::string digits = value.toLiteral();
    return digits.starts_with("0x") ? size + "'h" + digits.substr(2) : size + "'d" + digits;
}

std::string spellSignal(SignalView signal, const std::function<std::string(const Chunk&)>& spellWire) {
    std::vector<std::string> parts;
    while (!signal.empty()) {
        const Chunk& first = signal.front();
        const auto end = std::ranges::find_if_not(signal, [&](const Chunk& chunk) {
            return first.isConstant() ? chunk.isConstant() : chunk == first;
        });
        const auto count = static_cast<std::size_t>(end - signal.begin());
        if (first.isConstant()) {
            parts.push_back(sizedLiteral(constantBits(signal.first(count))));
        } else {
            parts.push_back(count == 1 ? spellWire(first)
                                       : "{" + std::to_string(count) + "{" + spellWire(first) + "}}");
        }
        signal = signal.subspan(count);
    }
    std::ranges::reverse(parts);
    return parts.size() == 1 ? parts.front() : "{" + joinedWith(parts, ", ") + "}";
}

std::string joinedWith(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (const std::string& part : parts) {
        text.append(&part == parts.data() ? "" : separator).append(part);
    }
    return text;
}

std::vector<RowBlock> blocksOf(const TruthTable& table) {
    std::vector<RowBlock> blocks;
    for (std::size_t first = 0, size = 1; first < table.rows.size(); first += size) {
        const TruthTable::Row& row = table.rows[first];
        const auto canDouble = [&] {
            return first % (2 * size) == 0 && first + 2 * size <= table.rows.size() &&
                   std::ranges::all_of(std::span(table.rows).subspan(first + size, size),
                                       [&](const TruthTable::Row& other) { return other == row; });
        };
        for (size = 1; canDouble();) {
            size *= 2;
        }
        blocks.push_back(
            {bitsOf(first, size - 1, table.inputBits), bitsOf(row.value, row.unknown, table.outputBits)});
    }
    return blocks;
}

bool repeatsEvery(const BitVector& bits, std::uint32_t width) {
    for (std::uint32_t bit = width; bit < bits.width(); ++bit) {
        if (bits[bit] != bits[bit - width]) {
            return false;
        }
    }
    return true;
}

} // namespace dftlens
