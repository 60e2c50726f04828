#pragma once

// The classical view of partial scan: scan the fewest registers that break every loop of the register graph.

#include "core/base/graph.h"
#include "core/netlist/circuit.h"

#include <stop_token>

namespace dftlens {

struct RegisterGraph {
    std::vector<ElementId> registers; ///< The nodes, in natural name order.
    Digraph successors;               ///< By node, sorted: those that it feeds through logic alone.
};

/// Which inputs of registers, muxes and memories make a dependency.
enum class Dependencies : std::uint8_t {
    Data,            ///< Not selects, enables and resets, as with free controls.
    DataAndControls, ///< All but clocks and scan paths.
};

/// Latches and memories cannot be scanned, so dependencies run through them as through logic.
RegisterGraph buildRegisterGraph(const Circuit& circuit, Dependencies dependencies = Dependencies::Data);

/// Whether a register that feeds itself directly is a loop to be broken.
enum class SelfLoops : std::uint8_t { Counted, Ignored };

struct LoopBreakers {
    std::vector<std::uint32_t> nodes; ///< Sorted.
    bool isProven = true;             ///< If not, the work ran out, and fewer may do.
};

/// A least feedback vertex set. `work` counts visits to edges; the default takes about a second at most.
LoopBreakers findLoopBreakers(const Digraph& graph, SelfLoops selfLoops, const std::stop_token& stop = {},
                              std::uint64_t work = 50'000'000);

} // namespace dftlens
