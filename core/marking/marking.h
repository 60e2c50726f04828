#pragma once

#include "core/marking/figures.h"
#include "core/marking/trace.h"

namespace dftlens {

/// The outcome of the waves on one scale.
struct Marking {
    Measure measure = Measure::Paper;
    Totals totals;
    PerPass<Marks> marks;
    Figures figures;
    Trace trace; ///< Empty unless it was asked for.
};

enum class Tracing : std::uint8_t { Off, On };

Marking markCircuit(const PortGraph& graph, Measure measure, Tracing tracing);

/// A marking together with what it was made from.
struct MarkedCircuit {
    const Circuit& circuit;
    const PortGraph& graph;
    const Marking& marking;

    [[nodiscard]] std::string nameOf(VertexId vertex) const {
        return circuit.nameOf(graph.vertices[vertex].bits);
    }
    [[nodiscard]] PortId portOf(VertexId vertex) const { return graph.vertices[vertex].bits.port; }
    [[nodiscard]] PortRating rate(PortId port) const {
        return ratePort(graph, marking.marks, marking.measure, port);
    }
};

/// For each step of the trace, from 0, the share of the rated bits that have a mark by then.
PerPass<std::vector<double>> markedSharesByStep(const MarkedCircuit& marked);

} // namespace dftlens
