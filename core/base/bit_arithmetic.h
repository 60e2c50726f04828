#pragma once

// Wrapping arithmetic on words of one width. A bit of a result is X where an X could change it, or more
// often.

#include "core/base/bit_vector.h"

namespace dftlens {

BitVector add(const BitVector& a, const BitVector& b);
BitVector subtract(const BitVector& a, const BitVector& b);
BitVector negate(const BitVector& a);
BitVector multiply(const BitVector& a, const BitVector& b);

struct Division {
    BitVector quotient;
    BitVector remainder;
};
/// Rounds toward zero. Division by zero gives X.
Division divide(const BitVector& a, const BitVector& b, bool isSigned);

Bit equal(const BitVector& a, const BitVector& b);
Bit less(const BitVector& a, const BitVector& b, bool isSigned);

/// `width` bits of `a` from position `low`, which may lie outside it; places outside hold `fill`.
BitVector window(const BitVector& a, std::int64_t low, std::uint32_t width, Bit fill);

} // namespace dftlens
