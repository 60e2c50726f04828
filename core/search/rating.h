#pragma once

#include "core/marking/figures.h"
#include "core/scan/costs.h"

namespace dftlens {

/// How plans are judged.
struct RatingContext {
    Measure objective = Measure::Data;
    Controls controls = Controls::Free;
    CostTable costs;

    bool operator==(const RatingContext&) const = default;
};

struct RatedLayout {
    DftPlan plan;
    Figures paper;
    Figures data;
    Costs costs;

    [[nodiscard]] const Figures& by(Measure measure) const {
        return measure == Measure::Paper ? paper : data;
    }
};

/// Nothing if applyPlan refuses the plan.
std::optional<RatedLayout> ratePlan(const Circuit& original, const DftPlan& plan,
                                    const RatingContext& context);

/// Why an edit lowered the testability; empty if it did not.
Text explainDrop(const RatedLayout& before, const RatedLayout& after, Measure measure = Measure::Data);

} // namespace dftlens
