#pragma once

// Changes to a plan. A name may be that of a register, or the designer's name for all parts of a split one.
// whyNotScannable is in dft_plan.h.

#include "core/scan/dft_plan.h"

namespace dftlens {

/// Whether the register, with all its parts, is in the plan's chains.
bool isScanned(const Circuit& original, const DftPlan& plan, std::string_view registerName);

/// Adds a register to the end of the shortest chain of its clock, or else as a new chain; or, if it is
/// scanned, takes it out and drops chains that fall empty. The plan stays as it is if the name is no
/// register's.
DftPlan toggleScan(const Circuit& original, const DftPlan& plan, std::string_view registerName);

/// What applyPlan still accepts after the source has changed, with a warning for each thing that is dropped.
DftPlan keepWhatApplies(const Circuit& original, const DftPlan& plan, Diagnostics& diagnostics);

} // namespace dftlens
