#include "core/search/rating.h"

#include "core/marking/marking.h"
#include "core/search/goal.h"

#include <set>

namespace dftlens {
namespace {

std::set<std::string> scannedIn(const DftPlan& plan) {
    std::set<std::string> names;
    for (const ChainNames& chain : plan.chains) {
        names.insert(chain.begin(), chain.end());
    }
    return names;
}

} // namespace

std::optional<RatedLayout> ratePlan(const Circuit& original, const DftPlan& plan,
                                    const RatingContext& context) {
    Diagnostics ignored;
    const std::optional<Circuit> circuit = applyPlan(original, plan, ignored);
    if (!circuit) {
        return std::nullopt;
    }
    const PortGraph graph = buildPortGraph(*circuit, context.controls);
    return RatedLayout{plan, markCircuit(graph, Measure::Paper, Tracing::Off).figures,
                       markCircuit(graph, Measure::Data, Tracing::Off).figures,
                       costsOf(*circuit, context.costs)};
}

Text explainDrop(const RatedLayout& before, const RatedLayout& after, Measure measure) {
    if (rankOf(after.by(measure).testability) >= rankOf(before.by(measure).testability)) {
        return {};
    }
    if (after.data.testableBits < before.data.testableBits) {
        return Text::tr("The figure fell because fewer bits are testable: %1 instead of %2.")
            .arg(after.data.testableBits)
            .arg(before.data.testableBits);
    }
    if (measure == Measure::Paper && rankOf(after.data.testability) >= rankOf(before.data.testability)) {
        return Text::tr(
            "Only the paper's figure fell. It also rates the ports that the test logic adds, and its "
            "scale changes with the layout.");
    }
    if (before.costs.shiftCycles > 0 && after.costs.shiftCycles > before.costs.shiftCycles) {
        return Text::
            tr("No less is testable, but the longest chain grew from %1 to %2 bits, and the figure counts "
               "every clock that it takes to shift.")
                .arg(before.costs.shiftCycles)
                .arg(after.costs.shiftCycles);
    }
    const std::set<std::string> scannedBefore = scannedIn(before.plan);
    const std::set<std::string> scannedAfter = scannedIn(after.plan);
    if (!std::ranges::includes(scannedAfter, scannedBefore) ||
        after.plan.observed.size() < before.plan.observed.size() ||
        after.plan.controlled.size() < before.plan.controlled.size()) {
        return Text::tr(
            "No less is testable, but without what was removed some test paths need more clocks and "
            "control signals.");
    }
    if (scannedAfter != scannedBefore) {
        return Text::tr(
            "No less is testable, but the added scan helps less than it costs: its enable is one more "
            "signal to hold, and its bits take clocks to shift.");
    }
    if (after.plan.chains != before.plan.chains) {
        return Text::tr(
            "No less is testable, but some registers now lie further from their scan pins, and the "
            "figure counts every clock that it takes to shift.");
    }
    return Text::tr(
        "No less is testable, but the test point helps less than it costs: paths through it need more "
        "control signals.");
}

} // namespace dftlens
