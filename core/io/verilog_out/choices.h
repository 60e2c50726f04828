#pragma once

#include "core/io/verilog_out/module_body.h"

namespace dftlens::verilog {

/// A mux, a tristate bus or an ALU. One that is part of a loop of logic stays a continuous assignment, since
/// an `always` block does not see what it changes itself.
void writeChoice(ModuleBody& body, ElementId element, bool isInLoop);

/// Drives an inout, given by its output half, at just those times when the circuit does not leave it alone.
void writeInout(ModuleBody& body, ElementId output);

} // namespace dftlens::verilog
