#include "core/search/layout_count.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <vector>

namespace dftlens {
namespace {

double scaled(double fraction, std::int64_t exponent) {
    constexpr std::int64_t beyondDoubles = 4096;
    return std::ldexp(fraction, static_cast<int>(std::clamp(exponent, -beyondDoubles, beyondDoubles)));
}

double bellByTriangle(std::uint32_t items) {
    std::vector<double> row{1};
    for (std::uint32_t done = 0; done < items; ++done) {
        std::vector<double> next{row.back()};
        for (const double above : row) {
            next.push_back(next.back() + above);
        }
        row = std::move(next);
    }
    return row.front();
}

/// The sum of k^n / k!, over e. Its terms have died away long before k reaches 2n.
LayoutCount bellByDobinski(std::uint32_t items) {
    LayoutCount sum;
    double logFactorial = 0;
    for (std::uint32_t k = 1; k <= 2 * items; ++k) {
        logFactorial += std::log2(k);
        sum = sum + LayoutCount::fromLog2(items * std::log2(k) - logFactorial);
    }
    return sum / std::numbers::e;
}

} // namespace

LayoutCount::LayoutCount(double fraction, std::int64_t exponent) {
    int shift = 0;
    m_fraction = std::frexp(fraction, &shift);
    m_exponent = fraction == 0 ? 0 : exponent + shift;
}

LayoutCount LayoutCount::fromLog2(double logarithm) {
    return {std::exp2(logarithm - std::floor(logarithm)), static_cast<std::int64_t>(std::floor(logarithm))};
}

LayoutCount LayoutCount::operator+(const LayoutCount& other) const {
    const std::int64_t exponent = std::max(m_exponent, other.m_exponent);
    return {scaled(m_fraction, m_exponent - exponent) + scaled(other.m_fraction, other.m_exponent - exponent),
            exponent};
}

LayoutCount LayoutCount::operator*(const LayoutCount& other) const {
    return {m_fraction * other.m_fraction, m_exponent + other.m_exponent};
}

LayoutCount LayoutCount::operator/(double divisor) const {
    return {m_fraction / divisor, m_exponent};
}

double LayoutCount::toDouble() const {
    return scaled(m_fraction, m_exponent);
}

double LayoutCount::log10() const {
    return std::log10(m_fraction) + static_cast<double>(m_exponent) * std::log10(2.0);
}

std::string LayoutCount::toString() const {
    if (toDouble() < 1e15) {
        return std::to_string(std::llround(toDouble()));
    }
    auto exponent = static_cast<std::int64_t>(log10());
    long tenths = std::lround(std::pow(10, log10() - static_cast<double>(exponent) + 1));
    if (tenths == 100) {
        tenths = 10;
        ++exponent;
    }
    return std::to_string(tenths / 10) + "." + std::to_string(tenths % 10) + "e" + std::to_string(exponent);
}

LayoutCount countUnorderedLayouts(std::uint32_t registers) {
    constexpr std::uint32_t mostByTriangle = 40;
    return registers < mostByTriangle ? LayoutCount(bellByTriangle(registers + 1))
                                      : bellByDobinski(registers + 1);
}

LayoutCount countLayouts(std::uint32_t registers, std::uint32_t pinned) {
    // The sums of Lah numbers obey a(k) = (2k − 1) · a(k − 1) − (k − 1)(k − 2) · a(k − 2).
    std::vector<LayoutCount> chainings{LayoutCount(1), LayoutCount(1)};
    for (std::uint32_t k = 2; k <= registers + pinned; ++k) {
        chainings.push_back(LayoutCount(2.0 * k - 1) * chainings[k - 1] +
                            LayoutCount((1.0 - k) * (k - 2)) * chainings[k - 2]);
    }
    LayoutCount sum;
    LayoutCount choices(1);
    for (std::uint32_t k = 0; k <= registers; ++k) {
        sum = sum + choices * chainings[k + pinned];
        choices = choices * LayoutCount(registers - k) / (k + 1);
    }
    return sum;
}

} // namespace dftlens
