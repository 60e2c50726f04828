#include "tests/core/marking/marked_design.h"

#include "core/netlist/lookup.h"

#include <stdexcept>

namespace dftlens::test {
namespace {

Circuit applied(const Circuit& original, const DftPlan& plan) {
    Diagnostics diagnostics;
    std::optional<Circuit> circuit = applyPlan(original, plan, diagnostics);
    if (!circuit) {
        throw std::runtime_error(diagnostics.toText().render());
    }
    return std::move(*circuit);
}

} // namespace

MarkedDesign::MarkedDesign(const Circuit& original, const DftPlan& plan, Controls controls)
    : circuit(applied(original, plan)), graph(buildPortGraph(circuit, controls)),
      paper(markCircuit(graph, Measure::Paper, Tracing::On)),
      data(markCircuit(graph, Measure::Data, Tracing::Off)) {}

PortId MarkedDesign::port(const std::string& name) const {
    const PortId found = NameLookup(circuit).port(name);
    if (!found.isValid()) {
        throw std::runtime_error("no port " + name);
    }
    return found;
}

std::string MarkedDesign::bits(const std::string& name) const {
    std::string letters;
    for (const VertexId vertex : graph.verticesOf(port(name))) {
        const int both = (paper.marks[Pass::Control][vertex].isReached() ? 1 : 0) +
                         (paper.marks[Pass::Observe][vertex].isReached() ? 2 : 0);
        letters.insert(0, graph.vertices[vertex].bits.width, "-coT"[both]);
    }
    return letters;
}

const Mark& MarkedDesign::mark(Pass pass, const std::string& name) const {
    return paper.marks[pass][graph.verticesOf(port(name)).first];
}

} // namespace dftlens::test
