#pragma once

#include "app/common/circuit_flags.h"

#include <iosfwd>

namespace dftlens {

/// What every command is given once its circuit is open.
struct CommandContext {
    const Design& design;
    Controls controls;
    bool wantsJson;
    std::ostream& output;
    Diagnostics& diagnostics;
};

struct Command {
    std::string name;
    Text summary;
    std::function<void(Arguments&)> addFlags; ///< Those beside the circuit flags and --json; may be unset.
    std::function<ExitStatus(const CommandContext&)> run;
};

Command infoCommand();
Command analyzeCommand();

} // namespace dftlens
