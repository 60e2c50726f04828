#pragma once

// Passes that take away what Yosys left behind, and change nothing that the source defines.

#include "core/io/yosys/draft.h"

namespace dftlens::yosys {

/// Takes the inputs that are all X or never selected from muxes, and the muxes that then have no choice.
void dropUndefinedChoices(Draft& draft);

/// Gives an enable to a register that holds through a mux. Yosys does so only if nothing else reads the mux.
void inferEnables(Draft& draft);

/// Makes one gate of `~(a & b)` and its like.
void absorbInverters(Draft& draft);

/// Keeps what leads to a pin, a named register or memory, a black box, or a wire marked `keep`.
void removeDeadLogic(Draft& draft);

} // namespace dftlens::yosys
