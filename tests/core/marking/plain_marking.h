#pragma once

// The marking as the rules state it, with names, maps and plain numbers: the oracle for the fast one.

#include "core/marking/port_graph.h"

#include <map>
#include <set>

namespace dftlens::test {

using Names = std::vector<std::string>;

struct PlainEdge {
    Names starts;
    std::string target;
    std::vector<Names> conditions; ///< Each is as good as its weakest member.
    unsigned clocks = 0;
};

struct PlainGraph {
    std::map<std::string, unsigned> widths;
    std::map<std::string, std::string> drivers;
    std::set<std::string> inputs;
    std::set<std::string> outputs;
    std::set<std::string> freeControls;
    PerPass<std::vector<PlainEdge>> edges;
    Totals totals;
};

/// Straight from the table of edges, for circuits of uncut adders, gates, multipliers, muxes and registers.
PlainGraph plainGraphOf(const Circuit& circuit);
/// A copy of the fast graph, for any circuit.
PlainGraph plainGraphOf(const Circuit& circuit, const PortGraph& graph);

struct PlainMark {
    unsigned signalBits = 0;
    unsigned clocks = 0;
    long double product = 1;
    long double value = 1;
};

/// By step and port.
using PlainTrace = std::map<std::pair<unsigned, std::string>, PlainMark>;

PlainTrace markPlainly(const PlainGraph& graph);

} // namespace dftlens::test
