#include "core/base/bit_arithmetic.h"

#include <algorithm>

namespace dftlens {
namespace {

BitVector addWithCarry(const BitVector& a, const BitVector& b, unsigned carry) {
    BitVector sum(a.width(), Bit::Unknown);
    for (std::uint32_t position = 0; position < a.width(); ++position) {
        if (a[position] == Bit::Unknown || b[position] == Bit::Unknown) {
            break;
        }
        carry += static_cast<unsigned>(a[position]) + static_cast<unsigned>(b[position]);
        sum.set(position, toBit((carry & 1U) != 0));
        carry >>= 1U;
    }
    return sum;
}

bool isNegative(const BitVector& a, bool isSigned) {
    return isSigned && a[a.width() - 1] == Bit::One;
}

} // namespace

BitVector add(const BitVector& a, const BitVector& b) {
    return addWithCarry(a, b, 0);
}

BitVector subtract(const BitVector& a, const BitVector& b) {
    return addWithCarry(a, ~b, 1);
}

BitVector negate(const BitVector& a) {
    return subtract(BitVector(a.width()), a);
}

BitVector multiply(const BitVector& a, const BitVector& b) {
    const std::uint32_t width = a.width();
    if (!a.isKnown() || !b.isKnown()) {
        return BitVector(width, Bit::Unknown);
    }
    if (width <= 64) {
        return BitVector::fromNumber(*a.toNumber() * *b.toNumber(), width);
    }
    BitVector product(width);
    for (std::uint32_t position = 0; position < width; ++position) {
        if (b[position] == Bit::One) {
            product = add(product, window(a, -std::int64_t{position}, width, Bit::Zero));
        }
    }
    return product;
}

Division divide(const BitVector& a, const BitVector& b, bool isSigned) {
    const std::uint32_t width = a.width();
    if (!a.isKnown() || !b.isKnown() || !b.has(Bit::One)) {
        return {BitVector(width, Bit::Unknown), BitVector(width, Bit::Unknown)};
    }
    const BitVector dividend = isNegative(a, isSigned) ? negate(a) : a;
    const BitVector divisor = (isNegative(b, isSigned) ? negate(b) : b).resized(width + 1);
    BitVector quotient(width);
    BitVector rest(width + 1);
    for (std::uint32_t position = width; position-- > 0;) {
        rest = window(rest, -1, width + 1, dividend[position]);
        if (less(rest, divisor, false) == Bit::Zero) {
            rest = subtract(rest, divisor);
            quotient.set(position, Bit::One);
        }
    }
    rest = rest.resized(width);
    return {isNegative(a, isSigned) != isNegative(b, isSigned) ? negate(quotient) : quotient,
            isNegative(a, isSigned) ? negate(rest) : rest};
}

Bit equal(const BitVector& a, const BitVector& b) {
    const BitVector difference = a ^ b;
    if (difference.has(Bit::One)) {
        return Bit::Zero;
    }
    return difference.isKnown() ? Bit::One : Bit::Unknown;
}

Bit less(const BitVector& a, const BitVector& b, bool isSigned) {
    for (std::uint32_t position = a.width(); position-- > 0;) {
        if (a[position] == Bit::Unknown || b[position] == Bit::Unknown) {
            return Bit::Unknown;
        }
        if (a[position] != b[position]) {
            const bool isSignBit = isSigned && position + 1 == a.width();
            return isSignBit ? a[position] : b[position];
        }
    }
    return Bit::Zero;
}

BitVector window(const BitVector& a, std::int64_t low, std::uint32_t width, Bit fill) {
    BitVector result(width, fill);
    const std::int64_t end = std::min<std::int64_t>(a.width(), low + width);
    for (std::int64_t position = std::max<std::int64_t>(low, 0); position < end; ++position) {
        result.set(static_cast<std::uint32_t>(position - low), a[static_cast<std::uint32_t>(position)]);
    }
    return result;
}

} // namespace dftlens
