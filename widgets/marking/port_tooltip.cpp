#include "widgets/marking/port_tooltip.h"

#include "core/base/names.h"
#include "widgets/text/translated.h"

#include <QFileInfo>

namespace dftlens {
namespace {

/// One line for each run of bits with the same mark.
QString markLines(const MarkedCircuit& marked, PortId port, Pass pass, std::uint32_t step) {
    constexpr int mostLines = 6;
    const Trace& trace = marked.marking.trace;
    const VertexRange vertices = marked.graph.verticesOf(port);
    const auto wordsFor = [&](std::uint32_t index) {
        const VertexId vertex = vertices.first + (vertices.count - 1 - index);
        if (const RowId row = trace.rowAfter(step, pass, vertex); row.isValid()) {
            return escaped(formatArithmetic(trace[row].mark, marked.marking.totals));
        }
        if (pass == Pass::Control && marked.graph.vertices[vertex].isTied) {
            return escaped(Text::tr("tied to a constant"));
        }
        return escaped(step < trace.stepCount() ? Text::tr("no mark so far")
                                                : Text::tr("no transparent path found"));
    };
    QStringList lines;
    forEachRun(vertices.count, wordsFor,
               [&](std::uint32_t fromTop, std::uint32_t count, const QString& words) {
                   const Slice bits =
                       marked.graph.bitsOf({vertices.first + (vertices.count - fromTop - count), count});
                   if (lines.size() < mostLines) {
                       lines << (count == vertices.count
                                     ? words
                                     : escaped(bitRangeSuffix(bits.low, bits.width)) + u' ' + words);
                   } else if (lines.size() == mostLines) {
                       lines << QStringLiteral("…");
                   }
               });
    return lines.join(QStringLiteral("<br>"));
}

} // namespace

QString describePort(const Circuit& circuit, PortId port) {
    const ElementId element = circuit[port].element;
    std::vector<Text> parts{circuit[port].width == 1 ? Text::tr("1 bit")
                                                     : Text::tr("%1 bits").arg(circuit[port].width),
                            infoOf(circuit[element].kind).title};
    if (const Location where = circuit.locationOf(element); where.line != 0) {
        parts.push_back(
            Text::verbatim(QFileInfo(QString::fromStdString(where.file)).fileName().toStdString() + ":" +
                           std::to_string(where.line)));
    }
    return translated(Text::joined(parts, " · "));
}

QString portTooltip(const MarkedCircuit& marked, PortId port, std::uint32_t step) {
    const QString row = QStringLiteral(
        "<tr><td style='white-space:pre'>%1&nbsp;&nbsp;</td><td style='white-space:pre'>%2</td></tr>");
    QString html =
        QStringLiteral("<p style='white-space:pre'><b>%1</b>&nbsp; %2</p><table>%3%4</table>")
            .arg(escaped(marked.circuit.nameOf(port)), describePort(marked.circuit, port).toHtmlEscaped(),
                 row.arg(escaped(Text::tr("Controllability")), markLines(marked, port, Pass::Control, step)),
                 row.arg(escaped(Text::tr("Observability")), markLines(marked, port, Pass::Observe, step)));
    if (marked.graph.duties[marked.circuit[port].element] == Duty::Control) {
        html += QStringLiteral("<p><i>%1</i></p>")
                    .arg(escaped(Text::tr("Control logic: left out of the figures.")));
    }
    return html;
}

} // namespace dftlens
