#include "widgets/explore/layout_words.h"
#include "widgets/explore/loop_study.h"
#include "widgets/text/translated.h"

#include <cmath>
#include <numeric>

namespace dftlens {
namespace {

using Nodes = std::vector<std::uint32_t>;

/// More names than this cannot be read in the pane.
constexpr std::size_t mostDrawn = 30;

/// Those of the largest loops first, with the registers of one loop together.
Nodes nodesOnLoops(const LoopStudy& study) {
    const Digraph& graph = study.graph.successors;
    const std::vector<std::uint32_t> components = strongComponents(graph);
    std::vector<int> sizes(graph.keyCount());
    for (const std::uint32_t component : components) {
        ++sizes[component];
    }
    Nodes nodes;
    for (std::uint32_t node = 0; node < graph.keyCount(); ++node) {
        if (sizes[components[node]] > 1 || std::ranges::binary_search(graph[node], node)) {
            nodes.push_back(node);
        }
    }
    std::ranges::stable_sort(nodes, {}, [&](std::uint32_t node) {
        return std::tuple(-sizes[components[node]], components[node],
                          !std::ranges::binary_search(study.breakers.nodes, node));
    });
    return nodes;
}

/// Clockwise from the top, on two arcs. Even steps in height keep the names apart.
QPointF placeOnRing(std::size_t index, std::size_t count) {
    const std::size_t onRight = (count + 1) / 2;
    const bool isRight = index < onRight;
    const std::size_t onSide = isRight ? onRight : count - onRight;
    const std::size_t rank = isRight ? index : count - 1 - index;
    const double y = onSide == 1 ? 0 : 2 * static_cast<double>(rank) / static_cast<double>(onSide - 1) - 1;
    constexpr double roundness = 0.8;
    return {(isRight ? 1 : -1) * std::sqrt(1 - roundness * y * y), y};
}

std::vector<ChartNode> drawnNodes(const Circuit& circuit, const LoopStudy& study, const Nodes& shown) {
    std::vector<ChartNode> nodes;
    for (const std::uint32_t node : shown) {
        ChartNode drawn{.centre = placeOnRing(nodes.size(), shown.size()),
                        .name = QString::fromStdString(circuit[study.graph.registers[node]].name),
                        .isMarked = std::ranges::binary_search(study.breakers.nodes, node)};
        for (std::size_t next = 0; next < shown.size(); ++next) {
            if (std::ranges::binary_search(study.graph.successors[node], shown[next])) {
                drawn.successors.push_back(next);
            }
        }
        nodes.push_back(std::move(drawn));
    }
    return nodes;
}

Text describeBreakers(const LoopBreakers& breakers) {
    if (breakers.nodes.empty()) {
        return Text::tr("There is no loop to break.");
    }
    return (breakers.isProven ? Text::tr("Filled: the fewest registers that break all loops (%1).")
                              : Text::tr("Filled: registers that break all loops (%1); fewer may do."))
        .arg(breakers.nodes.size());
}

TextTable comparisonWithLayouts(const PlotContext& context, const LoopStudy& study) {
    QStringList layouts{translated(Text::tr("Layout"))};
    for (const LayoutPtr& layout : {study.classical, study.rival}) {
        layouts << (layout ? spelledLayout(*context.circuit, layout->plan) : QString());
    }
    return comparisonOf(study, context.measure) << layouts;
}

} // namespace

Plot loopsPlot(const PlotContext& context, const LoopStudy& study) {
    const std::size_t registers = study.graph.registers.size();
    Nodes shown(registers);
    std::iota(shown.begin(), shown.end(), 0);
    std::vector<Text> notes{describeBreakers(study.breakers)};
    if (registers > mostDrawn) {
        shown = nodesOnLoops(study);
        const std::size_t onLoops = shown.size();
        shown.resize(std::min(onLoops, mostDrawn));
        notes.push_back(
            Text::tr("On loops: %1 of %2. Drawn: %3.").arg(onLoops).arg(registers).arg(shown.size()));
    }
    Plot plot = noticePlot(translated(Text::joined(notes, " ")));
    if (!shown.empty()) {
        plot.chart.panels = {{.x = {.scale = ChartAxis::Scale::Hidden},
                              .y = {.scale = ChartAxis::Scale::Hidden},
                              .nodes = drawnNodes(*context.circuit, study, shown)}};
    }
    plot.data = [table = comparisonWithLayouts(context, study)] { return table; };
    return plot;
}

} // namespace dftlens
