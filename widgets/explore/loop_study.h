#pragma once

// The classical answer to partial scan, beside what a search makes of as many registers.

#include "core/scan/register_graph.h"
#include "widgets/explore/plot.h"

namespace dftlens {

struct LoopStudy {
    RegisterGraph graph;
    LoopBreakers breakers;
    LayoutPtr classical; ///< The breakers, in one chain for each clock.
    LayoutPtr rival;     ///< The best found with no more registers or chains; null until there is one.
    bool isRivalProven = false;
};

/// Of `request`, only the context, the test points and the seed count. `show` gets the study each time it has
/// grown.
void studyLoops(const Circuit& circuit, const SearchRequest& request, SelfLoops selfLoops,
                const std::stop_token& stop, const std::function<void(const LoopStudy&)>& show);

/// The register graph, or as much of its loops as can be read.
Plot loopsPlot(const PlotContext& context, const LoopStudy& study);

/// A row for each figure, and a column for each of the two layouts.
TextTable comparisonOf(const LoopStudy& study, Measure measure);

} // namespace dftlens
