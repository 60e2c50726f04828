#pragma once

#include "core/io/yosys/draft.h"

namespace dftlens::yosys {

/// Makes one Tristate of all the drivers of each bus, and connects the Input of each inout.
void joinTristates(Draft& draft);

} // namespace dftlens::yosys
