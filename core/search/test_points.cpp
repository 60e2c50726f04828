#include "core/search/test_points.h"

namespace dftlens {
namespace {

/// How many inputs an output feeds, and how many inputs feed it: what a point of either kind would help.
IdVector<PortId, PerPass<std::uint32_t>> countNeighbours(const Circuit& circuit) {
    IdVector<PortId, PerPass<std::uint32_t>> counts(circuit.ports().count);
    for (const PortId port : circuit.ports()) {
        for (const Chunk& chunk : circuit.signalOf(port)) {
            if (!chunk.isConstant() && circuit[port].use() == PortUse::Data) {
                ++counts[chunk.driver][Pass::Control];
                ++counts[circuit.mainPort(circuit[port].element)][Pass::Observe];
            }
        }
    }
    return counts;
}

/// Whether an input stays unobservable whatever is observed behind it, so that only a point of its own helps.
bool endsObservation(const Circuit& circuit, const LayoutEvaluator& evaluator, PortId input) {
    const Family family = circuit.elementOf(input).family();
    return !evaluator.isMarked(input, Pass::Observe) &&
           (family == Family::Comparison || family == Family::Reduction ||
            evaluator.isMarked(circuit.mainPort(circuit[input].element), Pass::Observe));
}

} // namespace

DftPlan withPoint(DftPlan plan, const TestPoint& point) {
    (point.pass == Pass::Observe ? plan.observed : plan.controlled).push_back(point.port);
    return plan;
}

std::vector<TestPoint> likelyTestPoints(const Circuit& original, const LayoutEvaluator& evaluator,
                                        const DftPlan& plan, std::size_t most) {
    const auto neighbours = countNeighbours(original);
    PerPass<std::vector<std::tuple<double, std::uint32_t, PortId>>> worstFirst;
    for (const PortId port : original.ports()) {
        if (original.elementOf(port).isPin()) {
            continue;
        }
        if (!original[port].isOutput()) {
            if (endsObservation(original, evaluator, port)) {
                worstFirst[Pass::Observe].emplace_back(noMark, widestPort - original[port].width, port);
            }
            continue;
        }
        const PortRating rating = evaluator.rate(port);
        for (const Pass pass : bothPasses) {
            if (rating.ratedBits > 0 && rating.logValue[pass] < 0) {
                worstFirst[pass].emplace_back(rating.logValue[pass], ~neighbours[port][pass], port);
            }
        }
    }
    std::vector<TestPoint> points;
    for (const Pass pass : bothPasses) {
        std::ranges::sort(worstFirst[pass]);
        const std::vector<std::string>& present = pass == Pass::Observe ? plan.observed : plan.controlled;
        const std::size_t end = pass == Pass::Control ? most / 2 : most;
        for (auto next = worstFirst[pass].begin(); next != worstFirst[pass].end() && points.size() < end;
             ++next) {
            if (std::string name = original.nameOf(std::get<PortId>(*next));
                std::ranges::count(present, name) == 0) {
                points.push_back({pass, std::move(name)});
            }
        }
    }
    return points;
}

double gainForCost(double gain, const Costs& before, const Costs& after) {
    constexpr double leastCost = 1e-9;
    return gain / std::max(after.areaOverhead - before.areaOverhead + after.pinOverhead - before.pinOverhead,
                           leastCost);
}

} // namespace dftlens
