#pragma once

#include "core/netlist/library_module.h"

namespace dftlens::dp {

/// Bare where the lexer allows it, else in quotes.
std::string spellName(const std::string& name);

/// From `module` to `end`. The file calls the module `alias`.
std::string formatModule(const LibraryModule& definition, const std::string& alias);

} // namespace dftlens::dp
