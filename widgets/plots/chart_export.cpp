#include "widgets/plots/chart_export.h"

#include "widgets/plots/chart_plot.h"
#include "widgets/plots/chart_shapes.h"
#include "widgets/style/picture_file.h"

#include <QGuiApplication>

namespace dftlens {

QString saveChart(const Chart& chart, const QString& path) {
    // Across 17 cm of paper, these make the type about 8 points.
    static constexpr QSize sheet{760, 400};
    constexpr int textPixels = 13;
    constexpr double pixelsAPoint = 4;
    QFont font = resized(QGuiApplication::font(), textPixels);
    font.setHintingPreference(QFont::PreferNoHinting);
    ChartPlot plot(chart, Theme::light(), font);
    return saveDrawing(
        {sheet,
         {},
         pixelsAPoint,
         [&plot](QPaintDevice& device, double scale, bool) { return plot.paintOn(device, sheet, scale); }},
        path);
}

} // namespace dftlens
