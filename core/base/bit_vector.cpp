#include "core/base/bit_vector.h"

#include <algorithm>
#include <bit>

namespace dftlens {
namespace {
constexpr std::uint32_t wordBits = 64;

constexpr std::uint64_t lowMask(std::uint32_t bits) {
    return bits >= wordBits ? ~std::uint64_t{0} : (std::uint64_t{1} << bits) - 1;
}
} // namespace

BitVector::BitVector(std::uint32_t width, Bit fill)
    : m_width(width), m_words((width + wordBits - 1) / wordBits) {
    std::uint32_t left = width;
    for (Word& word : m_words) {
        word = {fill == Bit::Zero ? lowMask(left) : 0, fill == Bit::One ? lowMask(left) : 0};
        left -= wordBits;
    }
}

BitVector BitVector::fromNumber(std::uint64_t number, std::uint32_t width) {
    BitVector result(width);
    if (width > 0) {
        result.m_words[0] = {~number & lowMask(width), number & lowMask(width)};
    }
    return result;
}

BitVector BitVector::fromBinary(std::string_view digits) {
    BitVector result(static_cast<std::uint32_t>(digits.size()), Bit::Unknown);
    std::uint32_t position = result.width();
    for (const char digit : digits) {
        --position;
        if (digit == '0' || digit == '1') {
            result.set(position, toBit(digit == '1'));
        }
    }
    return result;
}

Bit BitVector::operator[](std::uint32_t position) const {
    const Word& word = m_words[position / wordBits];
    const std::uint64_t mask = std::uint64_t{1} << (position % wordBits);
    if ((word.ones & mask) != 0) {
        return Bit::One;
    }
    return (word.zeros & mask) != 0 ? Bit::Zero : Bit::Unknown;
}

void BitVector::set(std::uint32_t position, Bit bit) {
    Word& word = m_words[position / wordBits];
    const std::uint64_t mask = std::uint64_t{1} << (position % wordBits);
    word.zeros = bit == Bit::Zero ? word.zeros | mask : word.zeros & ~mask;
    word.ones = bit == Bit::One ? word.ones | mask : word.ones & ~mask;
}

bool BitVector::isKnown() const {
    std::uint32_t known = 0;
    for (const Word& word : m_words) {
        known += static_cast<std::uint32_t>(std::popcount(word.zeros | word.ones));
    }
    return known == m_width;
}

bool BitVector::has(Bit bit) const {
    if (bit == Bit::Unknown) {
        return !isKnown();
    }
    return std::ranges::any_of(
        m_words, [bit](const Word& word) { return (bit == Bit::One ? word.ones : word.zeros) != 0; });
}

std::optional<std::uint64_t> BitVector::toNumber() const {
    if (m_words.empty()) {
        return 0;
    }
    if (!isKnown() ||
        std::any_of(m_words.begin() + 1, m_words.end(), [](const Word& word) { return word.ones != 0; })) {
        return std::nullopt;
    }
    return m_words[0].ones;
}

std::string BitVector::toBinary() const {
    std::string digits;
    for (std::uint32_t position = m_width; position-- > 0;) {
        digits += "01x"[static_cast<int>((*this)[position])];
    }
    return digits;
}

std::string BitVector::toLiteral() const {
    if (!isKnown()) {
        return "0b" + toBinary();
    }
    if (const auto number = toNumber(); number && *number < 200) {
        return std::to_string(*number);
    }
    std::string digits;
    for (std::uint32_t low = (m_width + 3) / 4 * 4; low > 0;) {
        low -= 4;
        digits += "0123456789abcdef"[(m_words[low / wordBits].ones >> (low % wordBits)) & 15U];
    }
    return "0x" + digits.substr(digits.find_first_not_of('0'));
}

BitVector BitVector::slice(std::uint32_t low, std::uint32_t width) const {
    if (low == 0 && width == m_width) {
        return *this;
    }
    BitVector result(width);
    for (std::uint32_t offset = 0; offset < width; ++offset) {
        result.set(offset, (*this)[low + offset]);
    }
    return result;
}

void BitVector::assign(std::uint32_t low, const BitVector& bits) {
    if (bits.m_width == m_width) {
        m_words = bits.m_words;
        return;
    }
    for (std::uint32_t offset = 0; offset < bits.m_width; ++offset) {
        set(low + offset, bits[offset]);
    }
}

BitVector BitVector::resized(std::uint32_t width, bool isSigned) const {
    if (width <= m_width) {
        return slice(0, width);
    }
    BitVector result(width, isSigned && m_width > 0 ? (*this)[m_width - 1] : Bit::Zero);
    result.assign(0, *this);
    return result;
}

template <class Operation>
BitVector BitVector::combined(const BitVector& other, Operation operation) const {
    BitVector result = *this;
    for (std::size_t index = 0; index < m_words.size(); ++index) {
        result.m_words[index] = operation(m_words[index], other.m_words[index]);
    }
    return result;
}

BitVector BitVector::merged(const BitVector& other) const {
    return combined(other, [](Word a, Word b) { return Word{a.zeros & b.zeros, a.ones & b.ones}; });
}

BitVector BitVector::operator~() const {
    return combined(*this, [](Word a, Word) { return Word{a.ones, a.zeros}; });
}

BitVector BitVector::operator&(const BitVector& other) const {
    return combined(other, [](Word a, Word b) { return Word{a.zeros | b.zeros, a.ones & b.ones}; });
}

BitVector BitVector::operator|(const BitVector& other) const {
    return combined(other, [](Word a, Word b) { return Word{a.zeros & b.zeros, a.ones | b.ones}; });
}

BitVector BitVector::operator^(const BitVector& other) const {
    return combined(other, [](Word a, Word b) {
        return Word{(a.zeros & b.zeros) | (a.ones & b.ones), (a.zeros & b.ones) | (a.ones & b.zeros)};
    });
}

} // namespace dftlens
