#include "core/flow/analysis.h"
#include "widgets/explore/layout_words.h"
#include "widgets/explore/plot.h"
#include "widgets/text/translated.h"

#include <set>

namespace dftlens {
namespace {

struct MapCell {
    std::size_t row = 0;
    std::size_t column = 0;
    LayoutPtr layout; ///< Null if nothing is within the limits.
};

QString percentLabel(double fraction) {
    return QString::number(100 * fraction, 'g', 6);
}

ChartAxis limitAxis(const Text& title, const std::vector<double>& limits) {
    ChartAxis axis{.title = translated(title), .low = -0.5, .high = static_cast<double>(limits.size()) - 0.5};
    for (const double limit : limits) {
        axis.labels << percentLabel(limit);
    }
    return axis;
}

/// The first limit that admits the overhead; past the end if none does.
std::size_t firstAdmitting(const std::vector<double>& limits, double overhead) {
    constexpr double roundingError = 1e-9;
    return static_cast<std::size_t>(std::ranges::lower_bound(limits, overhead - roundingError) -
                                    limits.begin());
}

std::vector<MapCell> cellsOf(const ScanMap& map, Measure measure) {
    std::vector<MapCell> cells;
    for (std::size_t row = 0; row < map.cells.size(); ++row) {
        for (std::size_t column = 0; column < map.cells[row].size(); ++column) {
            const RatedLayout& layout = map.cells[row][column];
            const bool fits = firstAdmitting(map.axes.pinLimits, layout.costs.pinOverhead) <= row &&
                              firstAdmitting(map.axes.areaLimits, layout.costs.areaOverhead) <= column;
            cells.push_back({row, column, fits ? sharedLayout(layout, measure) : nullptr});
        }
    }
    return cells;
}

/// The different values as they are shown, rising. Colours go by rank among them, because a few poor cells
/// would otherwise leave one colour for all the rest.
std::vector<std::string> levelsOf(const std::vector<MapCell>& cells) {
    std::set<std::string> levels;
    for (const MapCell& cell : cells) {
        if (cell.layout) {
            levels.insert(formatFigure(cell.layout->figures.testability));
        }
    }
    return {levels.begin(), levels.end()};
}

ChartAxis heatScaleOf(const std::vector<std::string>& levels, Measure measure) {
    constexpr std::size_t steps = 4;
    ChartAxis scale{.title = translated(Text::tr("%1, by rank").arg(testabilityTitle(measure).toStdString())),
                    .low = -0.5,
                    .high = std::max(0.5, static_cast<double>(levels.size()) - 0.5),
                    .labels = QStringList(std::max<qsizetype>(1, std::ssize(levels)))};
    for (std::size_t step = 0; step <= steps && !levels.empty(); ++step) {
        const std::size_t rank = (step * (levels.size() - 1) + steps / 2) / steps;
        scale.labels[static_cast<qsizetype>(rank)] = QString::fromStdString(levels[rank]);
    }
    return scale;
}

ChartTile tileOf(const PlotContext& context, const MapCell& cell, const std::vector<std::string>& levels) {
    ChartTile tile{.centre = {static_cast<double>(cell.column), static_cast<double>(cell.row)},
                   .value = QStringLiteral("–")};
    if (cell.layout) {
        const Figures& figures = cell.layout->figures;
        const auto rank =
            std::ranges::lower_bound(levels, formatFigure(figures.testability)) - levels.begin();
        tile.fill =
            context.theme.heat((static_cast<double>(rank) + 0.5) / static_cast<double>(levels.size()));
        tile.value = QString::fromStdString(formatFigure(figures.testability)) +
                     (figures.testableRatio == 1 ? QStringLiteral(" ✓") : QString());
        tile.captions = layoutCaptions(*context.circuit, cell.layout->plan);
        if (context.current && isSameLayout(context.current->plan, cell.layout->plan)) {
            tile.frame = Qt::SolidLine;
        }
    }
    return tile;
}

/// Frames the tightest limits that the current layout keeps, if it is in no cell, and explains the signs.
QString finishMarks(std::vector<ChartTile>& tiles, const MapAxes& axes, const LayoutPtr& current) {
    QStringList notes;
    if (std::ranges::any_of(tiles, [](const ChartTile& tile) { return tile.value.endsWith(u'✓'); })) {
        notes << translated(Text::tr("✓ Every bit is testable."));
    }
    if (std::ranges::find(tiles, Qt::SolidLine, &ChartTile::frame) != tiles.end()) {
        notes << translated(Text::tr("Framed: the current layout."));
    } else if (current && !current->plan.chains.empty()) {
        const std::size_t row = firstAdmitting(axes.pinLimits, current->costs.pinOverhead);
        const std::size_t column = firstAdmitting(axes.areaLimits, current->costs.areaOverhead);
        if (row < axes.pinLimits.size() && column < axes.areaLimits.size()) {
            tiles[row * axes.areaLimits.size() + column].frame = Qt::DotLine;
            notes << translated(Text::tr("Dotted: the cost of the current layout, which rates %1.")
                                    .arg(formatFigure(current->figures.testability)));
        }
    }
    return notes.join(QStringLiteral("    "));
}

TextTable listOf(const PlotContext& context, const MapAxes& axes, const std::vector<MapCell>& cells) {
    TextTable table{
        QStringList{translated(Text::tr("Pin limit (%)")), translated(Text::tr("Area limit (%)"))} +
        layoutTitles(context.measure)};
    for (const MapCell& cell : cells) {
        if (cell.layout) {
            table << QStringList{percentLabel(axes.pinLimits[cell.row]),
                                 percentLabel(axes.areaLimits[cell.column])} +
                         layoutCells(*context.circuit, *cell.layout);
        }
    }
    return table;
}

/// Like Table 7 of Strnadel 2006: for each limit on pins, a line of layouts and a line of their values.
TextTable gridOf(const PlotContext& context, const MapAxes& axes, const std::vector<MapCell>& cells) {
    TextTable table{QStringList{translated(Text::tr("Pins (%) / area (%)"))}};
    for (const double limit : axes.areaLimits) {
        table.front() << percentLabel(limit);
    }
    for (const MapCell& cell : cells) {
        if (cell.column == 0) {
            table << QStringList{percentLabel(axes.pinLimits[cell.row])} << QStringList{QString()};
        }
        table[table.size() - 2] << (cell.layout ? shortLayout(*context.circuit, cell.layout->plan)
                                                : QStringLiteral("–"));
        table.back() << (cell.layout ? figureCells(*cell.layout).front() : QString());
    }
    return table;
}

} // namespace

Plot mapPlot(const PlotContext& context, const SearchResult& result, MapAxes axes) {
    const MapAxes defaults = defaultAxes(result);
    axes = {.pinLimits = axes.pinLimits.empty() ? defaults.pinLimits : axes.pinLimits,
            .areaLimits = axes.areaLimits.empty() ? defaults.areaLimits : axes.areaLimits};
    const std::vector<MapCell> cells = cellsOf(buildScanMap(result, axes), context.measure);

    const std::vector<std::string> levels = levelsOf(cells);

    Plot plot;
    plot.chart.heatScale = heatScaleOf(levels, context.measure);
    ChartPanel& panel = plot.chart.panels.emplace_back();
    panel.x = limitAxis(Text::tr("Area overhead limit (%)"), axes.areaLimits);
    panel.y = limitAxis(Text::tr("Pin overhead limit (%)"), axes.pinLimits);
    panel.y.isReversed = true;
    for (const MapCell& cell : cells) {
        panel.tiles.push_back(tileOf(context, cell, levels));
        if (cell.layout) {
            plot.offer(panel.tiles.back().centre, cell.layout);
        }
    }
    plot.chart.note = finishMarks(panel.tiles, axes, context.current);
    plot.describeChoices(context);
    plot.data = [=] { return listOf(context, axes, cells); };
    plot.summary = [=] { return gridOf(context, axes, cells); };
    return plot;
}

} // namespace dftlens
