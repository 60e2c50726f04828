#pragma once

#include "core/search/evaluator.h"
#include "core/search/rating.h"

namespace dftlens {

struct TestPoint {
    Pass pass = Pass::Observe; ///< The one that it helps.
    std::string port;
};

DftPlan withPoint(DftPlan plan, const TestPoint& point);

/// Up to `most` new points, on the inputs where observation ends and on the outputs that the evaluator's last
/// run marked worst.
std::vector<TestPoint> likelyTestPoints(const Circuit& original, const LayoutEvaluator& evaluator,
                                        const DftPlan& plan, std::size_t most);

/// A point needs a graph of its own, which takes as long as this many layouts.
constexpr std::uint64_t layoutsPerTestPoint = 16;

/// The gain in testability for the overhead in area and pins that an edit adds.
double gainForCost(double gain, const Costs& before, const Costs& after);

} // namespace dftlens
