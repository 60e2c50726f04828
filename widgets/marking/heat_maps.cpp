#include "widgets/marking/heat_maps.h"

#include "widgets/text/translated.h"

#include <cmath>
#include <numbers>

namespace dftlens {
namespace {

double logValueOf(const MarkedCircuit& marked, HeatOf of, VertexId vertex) {
    return (of == HeatOf::Observability ? 0 : marked.marking.marks[Pass::Control][vertex].logValue) +
           (of == HeatOf::Controllability ? 0 : marked.marking.marks[Pass::Observe][vertex].logValue);
}

std::vector<double> sortedSample(const MarkedCircuit& marked, HeatOf of) {
    constexpr std::uint32_t mostSamples = 2000;
    const std::uint32_t count = marked.graph.vertices.size();
    std::vector<double> sample;
    for (std::uint32_t index = 0; index < count; index += (count / mostSamples) | 1U) {
        const double logValue = logValueOf(marked, of, VertexId(index));
        if (logValue != noMark && marked.graph.vertices[VertexId(index)].inDataFigures) {
            sample.push_back(logValue);
        }
    }
    std::ranges::sort(sample);
    return sample;
}

QString valueText(double logValue) {
    return QString::fromStdString(formatValue(logValue));
}

Legend legendFor(const Text& title, const HeatLevels& levels, const Text& neutral) {
    return {translated(title), levels.ticks(), translated(Text::tr("no mark")),
            translated(Text::tr("partly")), translated(neutral)};
}

Text titleOf(HeatOf of) {
    if (of == HeatOf::Both) {
        return Text::tr("Controllability × observability");
    }
    return of == HeatOf::Controllability ? Text::tr("Controllability") : Text::tr("Observability");
}

/// `logValue` gives each virtual port's value, and `lackShows` whether the want of one is worth a warning
/// colour.
HeatMap heatMapFrom(const std::shared_ptr<const Analysis>& analysis, const HeatLevels& levels,
                    const std::function<double(VertexId)>& logValue,
                    const std::function<bool(const Vertex&)>& lackShows) {
    HeatMap heat;
    heat.heatOf = [=](PortId port) {
        std::vector<HeatPiece> pieces;
        for (const VertexId id : analysis->graph.verticesOf(port)) {
            const Vertex& vertex = analysis->graph.vertices[id];
            HeatPiece& piece = pieces.emplace_back(HeatPiece{vertex.bits.low, vertex.bits.width});
            if (vertex.isTied || !vertex.inPaperFigures) {
                continue;
            }
            if (const double value = logValue(id); value != noMark) {
                piece.state = HeatState::Marked;
                piece.level = levels.levelOf(value);
            } else if (lackShows(vertex)) {
                piece.state = HeatState::NoMark;
            }
        }
        return pieces;
    };
    // A port whose bits fared differently has no one number.
    heat.captionOf = [=](PortId port) {
        const VertexRange vertices = analysis->graph.verticesOf(port);
        const double first = logValue(vertices.first);
        for (const VertexId id : vertices) {
            if (first == noMark || logValue(id) != first || !analysis->graph.vertices[id].inPaperFigures) {
                return QString();
            }
        }
        return valueText(first);
    };
    return heat;
}

} // namespace

HeatLevels::HeatLevels(const MarkedCircuit& marked, HeatChoice choice) : m_scale(choice.scale) {
    if (m_scale != HeatScale::Linear) {
        m_sorted = sortedSample(marked, choice.of);
    }
    if (m_sorted.empty()) {
        m_scale = HeatScale::Linear;
    }
}

/// An even power of ten, so that the middle tick is round; and not so far out that one port uses up the
/// scale.
double HeatLevels::logarithmicEnd() const {
    const double decades = -m_sorted[m_sorted.size() / 50] / std::numbers::ln10;
    return -2 * std::max(1.0, std::ceil(decades / 2)) * std::numbers::ln10;
}

double HeatLevels::levelOf(double logValue) const {
    if (m_scale == HeatScale::Linear) {
        return std::exp(logValue);
    }
    if (m_scale == HeatScale::Logarithmic) {
        return std::max(0.0, 1 - logValue / logarithmicEnd());
    }
    if (logValue >= m_sorted.back()) {
        return 1;
    }
    const auto lower = std::ranges::lower_bound(m_sorted, logValue) - m_sorted.begin();
    return static_cast<double>(lower) / static_cast<double>(m_sorted.size());
}

std::vector<Legend::Tick> HeatLevels::ticks() const {
    if (m_scale == HeatScale::Linear) {
        return {{0, QStringLiteral("0")}, {0.5, QStringLiteral("0.5")}, {1, QStringLiteral("1")}};
    }
    if (m_scale == HeatScale::Logarithmic) {
        return {{0, valueText(logarithmicEnd())}, {0.5, valueText(logarithmicEnd() / 2)}, {1, valueText(0)}};
    }
    return {{0, translated(Text::tr("hardest"))}, {1, translated(Text::tr("easiest"))}};
}

HeatChoice fittingHeat(const MarkedCircuit& marked) {
    const HeatOf of = marked.marking.figures.testableBits == 0 ? HeatOf::Controllability : HeatOf::Both;
    const std::vector<double> sample = sortedSample(marked, of);
    if (sample.empty() || sample[sample.size() / 2] > std::log(0.05)) {
        return {of, HeatScale::Linear};
    }
    return {of, sample.front() > std::log(1e-12) ? HeatScale::Logarithmic : HeatScale::Rank};
}

HeatMap heatOfMarks(const std::shared_ptr<const Analysis>& analysis, Measure measure, HeatChoice choice) {
    const MarkedCircuit marked = analysis->by(measure);
    const HeatLevels levels(marked, choice);
    HeatMap heat = heatMapFrom(
        analysis, levels, [=](VertexId vertex) { return logValueOf(marked, choice.of, vertex); },
        [=](const Vertex& vertex) {
            // A clock that cannot be set blocks its register, rated or not.
            return vertex.isRated(measure) || (choice.of == HeatOf::Controllability);
        });
    heat.legend = legendFor(titleOf(choice.of), levels, Text::tr("not rated"));
    return heat;
}

HeatMap heatAfterStep(const std::shared_ptr<const Analysis>& analysis, std::uint32_t step, HeatScale scale) {
    const Trace& trace = analysis->paper.trace;
    const Pass pass = trace.passOfStep(step);
    const HeatOf of = pass == Pass::Control ? HeatOf::Controllability : HeatOf::Observability;
    const bool passIsOver = step == trace.stepCount() || trace.passOfStep(step + 1) != pass;
    const HeatLevels levels(analysis->by(Measure::Paper), {of, scale});
    HeatMap heat = heatMapFrom(
        analysis, levels,
        [&trace, step, pass](VertexId vertex) {
            const RowId row = trace.rowAfter(step, pass, vertex);
            return row.isValid() ? trace[row].mark.logValue : noMark;
        },
        [passIsOver](const Vertex&) { return passIsOver; });
    heat.legend =
        legendFor(titleOf(of), levels, passIsOver ? Text::tr("not rated") : Text::tr("not reached yet"));
    return heat;
}

} // namespace dftlens
