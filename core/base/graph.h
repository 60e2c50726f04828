#pragma once

#include "core/base/buckets.h"

namespace dftlens {

/// For each node, its successors.
using Digraph = Buckets<std::uint32_t>;

/// Numbers the strongly connected components, so that no edge leads to a higher number.
std::vector<std::uint32_t> strongComponents(const Digraph& graph);

/// The nodes of a shortest cycle through `start`, beginning with it; empty if there is none.
std::vector<std::uint32_t> shortestCycle(const Digraph& graph, std::uint32_t start);

/// Which nodes can be reached from the seeds, themselves included.
std::vector<bool> reachable(const Digraph& graph, std::vector<std::uint32_t> seeds);

} // namespace dftlens
