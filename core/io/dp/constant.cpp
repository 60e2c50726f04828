#include "core/io/dp/constant.h"

#include "core/base/bit_arithmetic.h"
#include "core/base/names.h"

namespace dftlens::dp {
namespace {

Mistake notANumber(std::string_view text) {
    return {text, Text::tr("'%1' is not a number").arg(excerpt(text)),
            Text::tr("Write it like 31, -1, 0x1f, 0b1x0 or 8'd3.")};
}

Mistake misfit(std::string_view text, std::uint32_t width) {
    return {text, Text::tr("%1 does not fit in a width of %2").arg(excerpt(text)).arg(width)};
}

/// For bases 2, 8 and 16, where an `x` is a digit of unknown bits.
BitVector fromDigits(std::string_view digits, std::uint32_t bitsPerDigit, std::string_view text) {
    const std::string_view alphabet = std::string_view("0123456789abcdef").substr(0, 1U << bitsPerDigit);
    if (digits.empty()) {
        throw notANumber(text);
    }
    if (digits.size() * bitsPerDigit > widestPort) {
        throw misfit(text, widestPort);
    }
    std::string binary;
    for (const char digit : digits) {
        const std::size_t value = alphabet.find(digit);
        if (value == std::string_view::npos && digit != 'x') {
            throw notANumber(text);
        }
        for (std::uint32_t bit = bitsPerDigit; bit-- > 0;) {
            binary += digit == 'x' ? 'x' : static_cast<char>('0' + ((value >> bit) & 1U));
        }
    }
    return BitVector::fromBinary(binary);
}

/// Without the leading bits that extension would bring back.
BitVector shortest(const BitVector& bits, bool isSigned) {
    std::uint32_t width = bits.width();
    while (width > 1 && bits[width - 1] == (isSigned ? bits[width - 2] : Bit::Zero)) {
        --width;
    }
    return bits.resized(width);
}

BitVector fromDecimal(std::string_view digits, std::string_view text) {
    constexpr std::uint32_t limbBits = 32;
    if (digits.empty() || digits.find_first_not_of("0123456789") != std::string_view::npos) {
        throw notANumber(text);
    }
    std::vector<std::uint32_t> limbs{0};
    for (const char digit : digits) {
        auto carry = static_cast<std::uint64_t>(digit - '0');
        for (std::uint32_t& limb : limbs) {
            carry += std::uint64_t{limb} * 10;
            limb = static_cast<std::uint32_t>(carry);
            carry >>= limbBits;
        }
        if (carry != 0) {
            limbs.push_back(static_cast<std::uint32_t>(carry));
        }
        if (limbs.size() * limbBits > widestPort) {
            throw misfit(text, widestPort);
        }
    }
    BitVector bits(static_cast<std::uint32_t>(limbs.size()) * limbBits);
    for (std::uint32_t limb = 0; limb < limbs.size(); ++limb) {
        bits.assign(limb * limbBits, BitVector::fromNumber(limbs[limb], limbBits));
    }
    return shortest(bits, false);
}

/// `based` is a base letter and its digits.
Constant unsized(std::string_view based, bool isNegative, std::string_view text) {
    if (based.starts_with('d')) {
        const BitVector size = fromDecimal(based.substr(1), text);
        if (!isNegative || !size.has(Bit::One)) {
            return {text, size};
        }
        return {text, shortest(negate(size.resized(size.width() + 1)), true), Constant::Form::Decimal, true};
    }
    if (isNegative) {
        throw Mistake{text, Text::tr("only a decimal number can be negative")};
    }
    const std::size_t base = based.empty() ? std::string_view::npos : std::string_view("b oh").find(based[0]);
    if (base == std::string_view::npos) {
        throw notANumber(text);
    }
    return {text, fromDigits(based.substr(1), static_cast<std::uint32_t>(base) + 1, text),
            Constant::Form::Digits};
}

} // namespace

BitVector Constant::fitted(std::uint32_t width) const {
    if (form == Form::Sized && bits.width() != width) {
        throw Mistake{text, Text::tr("%1 has a width of %2, but %3 is needed here")
                                .arg(excerpt(text))
                                .arg(bits.width())
                                .arg(width)};
    }
    // As in Verilog, a leading x fills the bits above it.
    const bool extendsTop = isNegative || bits[bits.width() - 1] == Bit::Unknown;
    BitVector result = bits.resized(width, extendsTop);
    if (width < bits.width() && result.resized(bits.width(), extendsTop) != bits) {
        throw misfit(text, width);
    }
    return result;
}

bool beginsConstant(std::string_view token) {
    return isNumber(token) || token == "-";
}

Constant takeConstant(Lexer& lexer) {
    const std::string_view start = lexer.peek();
    const bool isNegative = lexer.accept("-");
    if (!isNumber(lexer.peek())) {
        throw lexer.expected(Text::tr("a number"));
    }
    const std::string_view token = lexer.take();
    const std::string_view text = spanning(start, token);
    std::string digits = lowered(token);
    std::erase(digits, '_');

    if (const std::size_t tick = token.find('\''); tick != std::string_view::npos) {
        const std::uint32_t width = countOf(token.substr(0, tick), 1, widestPort);
        return {text, unsized(digits.substr(tick + 1), isNegative, text).fitted(width),
                Constant::Form::Sized};
    }
    if (digits.starts_with("0x") || digits.starts_with("0b")) {
        return unsized((digits[1] == 'x' ? "h" : "b") + digits.substr(2), isNegative, text);
    }
    return unsized("d" + digits, isNegative, text);
}

} // namespace dftlens::dp
