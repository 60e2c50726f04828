#pragma once

// The JSON that scripts rely on. Keys may be added, but never renamed or removed. Texts in it stay English.

#include "core/flow/analysis.h"
#include "core/flow/circuit_info.h"
#include "core/flow/json_writer.h"
#include "core/search/moves.h"

namespace dftlens {

void writeInfoJson(JsonWriter& json, const CircuitInfo& info);

struct AnalysisExtras {
    bool trace = false;
    PortId why;
    CostTable costs;
    std::optional<Move> remedy; ///< For the port of `why`.
};

/// The extras need the paper's trace.
void writeAnalysisJson(JsonWriter& json, const Analysis& analysis, const DftPlan& plan,
                       const AnalysisExtras& extras);

} // namespace dftlens
