#pragma once

// The JSON that scripts rely on. Keys may be added, but never renamed or removed. Texts in it stay English.

#include "core/flow/analysis.h"
#include "core/flow/circuit_info.h"
#include "core/flow/json_writer.h"
#include "core/scan/dft_plan.h"

namespace dftlens {

void writeInfoJson(JsonWriter& json, const CircuitInfo& info);

struct AnalysisExtras {
    bool trace = false;
    PortId why;
};

/// The extras need the paper's trace.
void writeAnalysisJson(JsonWriter& json, const Analysis& analysis, const DftPlan& plan,
                       const AnalysisExtras& extras);

} // namespace dftlens
