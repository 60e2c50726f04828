#include "widgets/explore/plot.h"

#include "widgets/explore/layout_words.h"
#include "widgets/explore/parts.h"
#include "widgets/models/table_export.h"
#include "widgets/plots/chart_export.h"
#include "widgets/text/translated.h"

#include <QStandardItemModel>

namespace dftlens {

void Plot::offer(const QPointF& at, LayoutPtr layout, bool isMinor) {
    chart.panels.back().targets.push_back({.at = at, .key = choices.size(), .isMinor = isMinor});
    choices.push_back(std::move(layout));
}

void Plot::describeChoices(const PlotContext& context) {
    chart.describe = [context, layouts = choices](std::size_t key) {
        const SeenLayout& layout = *layouts[key];
        QStringList lines{abridged(spelledLayout(*context.circuit, layout.plan), longestTooltip),
                          describeFigures(layout, context.measure)};
        if (context.current && isSameLayout(context.current->plan, layout.plan)) {
            lines << translated(Text::tr("This is the current layout."));
        }
        return lines.join(u'\n');
    };
}

QString savePlot(const Plot& plot, const QString& path) {
    const bool isLatex = formatForFile(path) == TableFormat::Latex;
    if (!isLatex && !path.endsWith(u".csv", Qt::CaseInsensitive)) {
        return saveChart(plot.chart, path);
    }
    QStandardItemModel model;
    fillModel(model, isLatex && plot.summary ? plot.summary() : plot.data());
    return saveTable(model, path);
}

Plot noticePlot(const QString& words) {
    return {.chart = {.note = words}};
}

LayoutPtr sharedLayout(const RatedLayout& layout, Measure measure) {
    return std::make_shared<SeenLayout>(seenAs(layout, measure));
}

ChartAxis axisOver(const QString& title, const std::vector<double>& values) {
    constexpr double spareShare = 0.05;
    constexpr double leastSpare = 0.001;
    if (values.empty()) {
        return {.title = title};
    }
    const auto [low, high] = std::ranges::minmax(values);
    const double spare = std::max(leastSpare, (high - low) * spareShare);
    return {.title = title, .low = low - spare, .high = high + spare};
}

} // namespace dftlens
