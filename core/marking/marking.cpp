#include "core/marking/marking.h"

#include "core/marking/marker.h"

namespace dftlens {

Marking markCircuit(const PortGraph& graph, Measure measure, Tracing tracing) {
    Marking marking{measure, graph.totals(measure)};
    Marker marker;
    if (tracing == Tracing::On) {
        marking.trace = marker.runWithTrace(graph, marking.totals);
    } else {
        marker.run(graph, marking.totals);
    }
    marking.marks = std::move(marker).marks();
    marking.figures = computeFigures(graph, marking.marks, measure);
    return marking;
}

PerPass<std::vector<double>> markedSharesByStep(const MarkedCircuit& marked) {
    const Trace& trace = marked.marking.trace;
    PerPass<std::vector<double>> shares;
    PerPass<std::vector<bool>> isCounted;
    for (const Pass pass : bothPasses) {
        shares[pass].resize(trace.stepCount() + 1);
        isCounted[pass].resize(marked.graph.vertices.size());
    }
    for (const RowId id : trace.rows()) {
        const Vertex& vertex = marked.graph.vertices[trace[id].vertex];
        auto counted = isCounted[trace.passOf(id)][trace[id].vertex.index()];
        if (!counted && vertex.isRated(marked.marking.measure)) {
            counted = true;
            shares[trace.passOf(id)][trace[id].step] +=
                vertex.bits.width / static_cast<double>(marked.marking.figures.ratedBits);
        }
    }
    for (std::vector<double>& curve : shares.values) {
        std::partial_sum(curve.begin(), curve.end(), curve.begin());
    }
    return shares;
}

} // namespace dftlens
