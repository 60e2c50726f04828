#pragma once

#include "core/netlist/library_module.h"

namespace dftlens::dp {

/// Throws a Mistake if the mode cannot hold: by its widths, or by the module's table where there is one.
void checkMode(const LibraryModule& module, const ModuleMode& mode);

} // namespace dftlens::dp
