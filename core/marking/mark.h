#pragma once

#include "core/marking/port_graph.h"

#include <limits>

namespace dftlens {

/// Products of controllabilities underflow within dozens of stages, and even their logarithms can overflow,
/// so values are kept as natural logarithms and held at this floor.
constexpr double logFloor = -1e6;
constexpr double noMark = -std::numeric_limits<double>::infinity();

/// How a virtual port was reached.
struct Mark {
    double logValue = noMark;     ///< τ
    double logProduct = 0;        ///< Π: of the controllabilities of all conditions on the way.
    std::uint32_t signalBits = 0; ///< #p
    std::uint32_t clocks = 0;     ///< #c

    [[nodiscard]] bool isReached() const { return logValue != noMark; }
};

using Marks = IdVector<VertexId, Mark>;

/// 1 − x/(1+Σ), as in the paper. Past Σ it goes on as 1/(1+x), to stay positive and falling.
inline double fade(std::uint64_t used, std::uint64_t total) {
    return used <= total ? static_cast<double>(total + 1 - used) / static_cast<double>(total + 1)
                         : 1 / static_cast<double>(used + 1);
}

/// The number that a logarithm stands for: 0 with no mark, and otherwise never less than the least double.
double valueOf(double logValue);

/// `0.266`, `1`, `3.2e-412`, or `0` with no mark.
std::string formatValue(double logValue);

/// `(1 − 2/78) · (1 − 8/11) · 1 = 0.266`
std::string formatArithmetic(const Mark& mark, const Totals& totals);

} // namespace dftlens
