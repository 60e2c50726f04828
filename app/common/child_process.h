#pragma once

#include "core/base/program.h"

namespace dftlens {

/// The engine's ProgramRunner. It looks beside the running program first, then on the PATH, and blocks the
/// calling thread until the child has ended.
ProgramResult runChildProcess(const ProgramCall& call);

} // namespace dftlens
