#pragma once

// Holds a circuit against the Verilog that it was read from or written to, by simulating both.

#include "core/base/program.h"
#include "core/netlist/circuit.h"

#include <map>

namespace dftlens::test {

struct Stimulus {
    std::uint32_t cycles = 200;
    std::uint64_t seed = 1;
    /// One-bit inputs that have this level in the first cycles, and seldom afterwards.
    std::map<std::string, Bit> resets;
    /// Inputs that the module on trial has beside the circuit's. They are held at 0.
    std::vector<std::string> grounded;
};

struct Comparison {
    std::string failure;           ///< The first difference, or why Icarus did not run. Empty if all is well.
    std::uint64_t bits = 0;        ///< Output bits looked at.
    std::uint64_t known = 0;       ///< Those that Icarus knows.
    std::uint64_t wrong = 0;       ///< Of the known, those where we have the opposite value.
    std::uint64_t pessimistic = 0; ///< Of the known, those where we have X.

    [[nodiscard]] double knownShare() const { return static_cast<double>(known) / static_cast<double>(bits); }
};

/// The files must define a module with the circuit's name and pins. Inputs change one at a time, so that no
/// race decides a result, and all outputs are compared after each change.
Comparison compareWithIcarus(const Circuit& circuit, const std::vector<std::string>& files,
                             const Stimulus& stimulus = {});

/// The same with no simulator of ours: one test bench holds the module `rival` against the circuit's.
Comparison compareModules(const Circuit& circuit, const std::string& rival,
                          const std::vector<std::string>& files, const Stimulus& stimulus = {});

/// Runs the text of a module `dftlens_bench`.
ProgramResult runIcarus(const std::string& bench, const std::vector<std::string>& files);

} // namespace dftlens::test
