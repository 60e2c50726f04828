#pragma once

#include "core/netlist/circuit.h"

namespace dftlens::test {

/// The circuit of some .dp text, without its scan. It is called `test` unless the text names it. Both
/// functions throw a std::runtime_error with the reader's messages.
Circuit circuitOf(std::string_view dpText);
Circuit circuitFromFile(const std::string& path);

} // namespace dftlens::test
