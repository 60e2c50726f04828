#pragma once

#include "core/base/graph.h"
#include "core/netlist/circuit.h"

namespace dftlens {

/// Whether a change at this input can reach the element's outputs with no clock edge. A latch counts as
/// clocked, since a loop through one is no mistake.
bool passesAtOnce(const Circuit& circuit, PortId input);

/// For each element, the elements that drive those of its inputs which `follow` accepts.
template <class Predicate>
Digraph driversOfElements(const Circuit& circuit, Predicate follow) {
    return Digraph(circuit.elements().count, [&](auto put) {
        for (const PortId port : circuit.ports()) {
            if (circuit[port].isOutput() || !follow(port)) {
                continue;
            }
            for (const Chunk& chunk : circuit.signalOf(port)) {
                if (!chunk.isConstant()) {
                    put(circuit[port].element.index(), circuit[chunk.driver].element.index());
                }
            }
        }
    });
}

/// One loop from each tangle of combinational loops, with its members in the direction of the data. A word
/// that feeds other bits of itself, as in a ripple chain, is no loop.
std::vector<std::vector<ElementId>> findCombinationalLoops(const Circuit& circuit);

/// `A → B → A`
std::string loopMembers(const Circuit& circuit, const std::vector<ElementId>& loop);

/// The message for one of the loops that findCombinationalLoops gives.
Text describeLoop(const Circuit& circuit, const std::vector<ElementId>& loop);

} // namespace dftlens
