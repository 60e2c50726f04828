#pragma once

// Budgets count layouts and never time, so that a seed gives the same result on any machine.

#include "core/search/evaluator.h"

#include <algorithm>

namespace dftlens {

/// How many layouts of this circuit take about `seconds` on one core of a modest machine.
inline std::uint64_t layoutsIn(double seconds, const LayoutEvaluator& evaluator) {
    constexpr double sizePerSecond = 15e6;
    return static_cast<std::uint64_t>(
        std::clamp(seconds * sizePerSecond / static_cast<double>(evaluator.size()), 0.0, 1e15));
}

} // namespace dftlens
