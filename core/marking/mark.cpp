#include "core/marking/mark.h"

#include <cmath>
#include <numbers>

namespace dftlens {

double valueOf(double logValue) {
    return logValue == noMark ? 0 : std::max(std::exp(logValue), std::numeric_limits<double>::min());
}

// Digits are put together from integers, because printf would follow the locale.
std::string formatValue(double logValue) {
    if (logValue == noMark || logValue == 0) {
        return logValue == 0 ? "1" : "0";
    }
    const double log10 = logValue / std::numbers::ln10;
    if (log10 >= -3) {
        const std::string digits = std::to_string(10000 + std::lround(std::exp(logValue) * 1000));
        return digits.substr(1, 1) + "." + digits.substr(2);
    }
    auto exponent = static_cast<long>(std::floor(log10));
    if (logValue <= logFloor) {
        return "<1e" + std::to_string(exponent + 1);
    }
    long tenths = std::lround(std::pow(10, log10 - static_cast<double>(exponent) + 1));
    if (tenths == 100) {
        tenths = 10;
        ++exponent;
    }
    return std::to_string(tenths / 10) + "." + std::to_string(tenths % 10) + "e" + std::to_string(exponent);
}

std::string formatArithmetic(const Mark& mark, const Totals& totals) {
    const auto factor = [](std::uint64_t used, std::uint64_t total) {
        return used <= total ? "(1 − " + std::to_string(used) + "/" + std::to_string(total + 1) + ")"
                             : "1/(1 + " + std::to_string(used) + ")";
    };
    return factor(mark.signalBits, totals.signalBits) + " · " + factor(mark.clocks, totals.clocks) + " · " +
           formatValue(mark.logProduct) + " = " + formatValue(mark.logValue);
}

} // namespace dftlens
