#pragma once

// The parts of a chart that QCustomPlot has no plottable for.

#include "widgets/plots/chart.h"
#include "widgets/theme/theme.h"

#include <QRectF>
#include <QTransform>

class QPainter;

namespace dftlens {

/// Black or white, whichever reads better on it.
QColor inkOn(const QColor& fill);

void paintTiles(QPainter& painter, const std::vector<ChartTile>& tiles, const QTransform& toPixels,
                const Theme& theme);

/// The nodes' centres lie between −1 and 1, and are spread over what their names leave of the frame.
void paintGraph(QPainter& painter, const std::vector<ChartNode>& nodes, const QRectF& frame,
                const Theme& theme);

/// A font that is sized in pixels looks the same on the screen, in a PDF and in an SVG.
QFont resized(QFont font, double pixels, bool isBold = false);

} // namespace dftlens
