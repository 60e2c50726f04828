#pragma once

#include "core/io/yosys/draft.h"

namespace dftlens::yosys {

/// A module from `a` to `y`, given the value of each row.
ModuleDetails tableDetails(std::uint32_t inputBits, std::uint32_t outputBits,
                           const std::function<BitVector(std::uint32_t row)>& valueAt);

/// Replaces each tree of muxes in which comparators select among constants by one table. The comparators
/// stay, for removeDeadLogic to judge.
void foldTables(Draft& draft);

/// Makes equal tables share one definition, and names the definitions `table1`, `table2`, ….
void shareTables(Draft& draft);

} // namespace dftlens::yosys
