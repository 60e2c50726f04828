#pragma once

#include "core/io/dp/plan.h"

namespace dftlens::dp {

/// The third pass: builds and connects the circuit. An input with a mistake is reported and tied to X, so
/// that the rest can still be checked. The elements' details are moved out of the plan.
Circuit assemble(const Outline& outline, Plan& plan, Sources& sources);

} // namespace dftlens::dp
