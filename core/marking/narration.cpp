#include "core/marking/narration.h"

#include "core/base/names.h"

namespace dftlens {
namespace {

/// The controllability that a condition had when the row was marked.
double logControllability(const MarkedCircuit& marked, RowId row, const VertexRange& condition) {
    const Trace& trace = marked.marking.trace;
    double weakest = 0;
    for (const VertexId vertex : condition) {
        if (const RowId then = trace.rowAfter(trace[row].step - 1, Pass::Control, vertex); then.isValid()) {
            weakest = std::min(weakest, trace[then].mark.logValue);
        }
    }
    return weakest;
}

Text startStory(const MarkedCircuit& marked, RowId row) {
    const VertexId vertex = marked.marking.trace[row].vertex;
    const bool isPin = marked.circuit.elementOf(marked.portOf(vertex)).isPin();
    if (marked.marking.trace.passOf(row) == Pass::Control) {
        return isPin ? Text::tr("The tester drives this primary input directly.")
                     : Text::tr("This control is free: the tester is taken to drive it directly.");
    }
    return isPin ? Text::tr("The tester sees this primary output directly.")
                 : Text::tr("The tester sees this port through an observation point.");
}

Text edgeStory(const MarkedCircuit& marked, RowId row) {
    constexpr std::size_t mostShown = 6;
    const Trace& trace = marked.marking.trace;
    const TraceRow& data = trace[row];
    const Mark& before = trace[trace.rowBefore(row)].mark;
    const bool isControl = trace.passOf(row) == Pass::Control;

    std::vector<std::string> conditions;
    std::string product = formatValue(before.logProduct);
    for (const VertexRange& range : conditionsOf(marked, row)) {
        conditions.push_back(marked.circuit.nameOf(marked.graph.bitsOf(range)));
        if (conditions.size() <= mostShown + 1) {
            product +=
                " · " +
                (conditions.size() <= mostShown ? formatValue(logControllability(marked, row, range)) : "…");
        }
    }
    Text way;
    if (conditions.empty()) {
        way = isControl ? Text::tr("Set from %1, with no condition.")
                        : Text::tr("Seen at %1, with no condition.");
    } else {
        way = isControl ? Text::tr("Set from %1, given %2.") : Text::tr("Seen at %1, given %2.");
    }
    const std::string sums = "#p = " + std::to_string(before.signalBits) + " + " +
                             std::to_string(data.mark.signalBits - before.signalBits) +
                             ", #c = " + std::to_string(before.clocks) + " + " +
                             std::to_string(data.mark.clocks - before.clocks) + ", Π = " + product + ".";
    std::vector<Text> parts{
        std::move(way).arg(marked.nameOf(data.source)).arg(listNames(conditions, mostShown)),
        Text::verbatim(sums)};
    std::uint64_t conditionBits = 0;
    for (const VertexRange& range : conditionsOf(marked, row)) {
        for (const VertexId vertex : range) {
            conditionBits +=
                marked.graph.vertices[vertex].isTied ? 0 : marked.graph.vertices[vertex].bits.width;
        }
    }
    if (conditionBits > marked.graph.edges[trace.passOf(row)][data.edge].signalBits) {
        parts.push_back(Text::tr("A condition that also drives an output adds nothing to #p."));
    }
    return Text::joined(parts, " ");
}

} // namespace

std::span<const VertexRange> conditionsOf(const MarkedCircuit& marked, RowId row) {
    const Trace& trace = marked.marking.trace;
    if (!trace[row].edge.isValid()) {
        return {};
    }
    return marked.graph.edges[trace.passOf(row)][trace[row].edge].conditions.of(marked.graph.ranges);
}

Text rowArithmetic(const MarkedCircuit& marked, RowId row) {
    const TraceRow& data = marked.marking.trace[row];
    return Text::verbatim(marked.nameOf(data.vertex) + ": " +
                          formatArithmetic(data.mark, marked.marking.totals));
}

Text rowStory(const MarkedCircuit& marked, RowId row) {
    const Trace& trace = marked.marking.trace;
    const TraceRow& data = trace[row];
    if (!data.source.isValid()) {
        return startStory(marked, row);
    }
    Text story;
    if (data.edge.isValid()) {
        story = edgeStory(marked, row);
    } else if (trace.passOf(row) == Pass::Observe && marked.graph.sinks[data.vertex.index()].size() > 1) {
        story = Text::tr("The stem takes the mark of its best branch, %1.").arg(marked.nameOf(data.source));
    } else {
        story = Text::tr("The wire copies the mark of %1.").arg(marked.nameOf(data.source));
    }
    const RowId replaced = trace.rowAfter(data.step - 1, trace.passOf(row), data.vertex);
    if (!replaced.isValid()) {
        return story;
    }
    return Text::joined({story, Text::tr("This beats the %1 of step %2.")
                                    .arg(formatValue(trace[replaced].mark.logValue))
                                    .arg(trace[replaced].step)},
                        " ");
}

Text stepStory(const MarkedCircuit& marked, std::uint32_t step) {
    const Trace& trace = marked.marking.trace;
    const IdRange<RowId> rows = trace.rowsOfStep(step);
    if (rows.empty()) {
        return Text::tr("Nothing is marked yet.");
    }
    const TraceRow& row = trace[rows.last()];
    if (trace.passOfStep(step) == Pass::Control) {
        if (marked.circuit[marked.graph.vertices[row.vertex].element].kind == ElementKind::Input) {
            return Text::tr("Controllability starts at the primary inputs.");
        }
        return row.edge.isValid() ? Text::tr("Controllability crosses elements.")
                                  : Text::tr("Controllability runs along wires.");
    }
    if (!row.source.isValid()) {
        return Text::tr("Observability starts at the primary outputs.");
    }
    return row.edge.isValid() ? Text::tr("Observability crosses elements backwards.")
                              : Text::tr("Observability runs back along wires.");
}

} // namespace dftlens
