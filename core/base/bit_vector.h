#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace dftlens {

enum class Bit : std::uint8_t { Zero, One, Unknown };

constexpr Bit toBit(bool value) {
    return value ? Bit::One : Bit::Zero;
}

/// A word of any width whose bits are 0, 1 or X. Bit 0 is the least significant.
class BitVector {
public:
    BitVector() = default;
    explicit BitVector(std::uint32_t width, Bit fill = Bit::Zero);

    static BitVector fromNumber(std::uint64_t number, std::uint32_t width);
    /// Reads digits, most significant first. Anything but `0` and `1` is X.
    static BitVector fromBinary(std::string_view digits);

    [[nodiscard]] std::uint32_t width() const { return m_width; }
    Bit operator[](std::uint32_t position) const;
    void set(std::uint32_t position, Bit bit);

    [[nodiscard]] bool isKnown() const;
    [[nodiscard]] bool has(Bit bit) const;
    /// The value, unless it has an X or needs more than 64 bits.
    [[nodiscard]] std::optional<std::uint64_t> toNumber() const;
    [[nodiscard]] std::string toBinary() const;
    /// As a person would write it: decimal when small, else `0x…`, and `0b…` with an X.
    [[nodiscard]] std::string toLiteral() const;

    [[nodiscard]] BitVector slice(std::uint32_t low, std::uint32_t width) const;
    void assign(std::uint32_t low, const BitVector& bits);
    /// Cut, or extended with zeros or with the sign.
    [[nodiscard]] BitVector resized(std::uint32_t width, bool isSigned = false) const;

    /// The bits on which both agree, and X elsewhere.
    [[nodiscard]] BitVector merged(const BitVector& other) const;

    // Both operands have one width. Equality is of the digits: X equals X.
    BitVector operator~() const;
    BitVector operator&(const BitVector& other) const;
    BitVector operator|(const BitVector& other) const;
    BitVector operator^(const BitVector& other) const;
    bool operator==(const BitVector&) const = default;

private:
    /// An X has neither bit set, and so have the places past the width.
    struct Word {
        std::uint64_t zeros = 0;
        std::uint64_t ones = 0;
        bool operator==(const Word&) const = default;
    };

    template <class Operation>
    BitVector combined(const BitVector& other, Operation operation) const;

    std::uint32_t m_width = 0;
    std::vector<Word> m_words;
};

} // namespace dftlens
