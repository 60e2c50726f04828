#pragma once

// The size of the space of scan layouts (Strnadel 2006, section 6.2).

#include <cstdint>
#include <string>

namespace dftlens {

/// A count that may have thousands of digits. It is exact up to 2^53.
class LayoutCount {
public:
    LayoutCount() = default;
    explicit LayoutCount(double count) : LayoutCount(count, 0) {}
    static LayoutCount fromLog2(double logarithm);

    LayoutCount operator+(const LayoutCount& other) const;
    LayoutCount operator*(const LayoutCount& other) const;
    LayoutCount operator/(double divisor) const;

    /// Infinite past the range of a double.
    [[nodiscard]] double toDouble() const;
    [[nodiscard]] double log10() const;
    /// `8464`, or `3.1e412`.
    [[nodiscard]] std::string toString() const;

private:
    LayoutCount(double fraction, std::int64_t exponent);

    double m_fraction = 0;
    std::int64_t m_exponent = 0; ///< Of two.
};

/// With the order inside a chain ignored, and the empty layout included: Bell(n + 1), so 877 for six.
LayoutCount countUnorderedLayouts(std::uint32_t registers);

/// With the order counted: the sum over k and j of C(n, k) · Lah(k, j), so 8,464 for six. `pinned` more
/// registers are in every layout.
LayoutCount countLayouts(std::uint32_t registers, std::uint32_t pinned = 0);

} // namespace dftlens
