#pragma once

// Inline, because each source file that reads qcustomplot.h adds much to the build.

#include "widgets/theme/theme.h"

#include <qcustomplot.h>

namespace dftlens {

inline void applyTheme(QCPAxis& axis, const Theme& theme) {
    axis.setBasePen(theme.neutral);
    axis.setTickPen(theme.neutral);
    axis.setSubTicks(false);
    axis.setTickLabelColor(theme.mutedInk);
    axis.setLabelColor(theme.ink);
    axis.grid()->setPen(blend(theme.paper, theme.border, 0.6));
    axis.grid()->setZeroLinePen(Qt::NoPen);
}

/// Colours the paper, the legend and the axes that the plot has now.
inline void applyTheme(QCustomPlot& plot, const Theme& theme) {
    plot.setBackground(theme.paper);
    if (plot.legend != nullptr) {
        plot.legend->setTextColor(theme.mutedInk);
    }
    for (const QCPAxisRect* rect : plot.axisRects()) {
        for (QCPAxis* axis : rect->axes()) {
            applyTheme(*axis, theme);
        }
    }
}

/// Makes the legend a line above the plot, where it hides nothing.
inline void placeLegendOnTop(QCustomPlot& plot) {
    plot.plotLayout()->insertRow(0);
    plot.plotLayout()->addElement(0, 0, plot.legend);
    plot.plotLayout()->setRowStretchFactor(0, 0.001);
    plot.plotLayout()->setRowSpacing(0);
    plot.legend->setVisible(true);
    plot.legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
    plot.legend->setBorderPen(Qt::NoPen);
    plot.legend->setBrush(Qt::NoBrush);
    plot.legend->setMargins({10, 2, 2, 0});
    plot.legend->setIconSize(18, 10);
}

inline QSharedPointer<QCPAxisTicker> wholeNumberTicks() {
    const auto ticks = QSharedPointer<QCPAxisTickerFixed>::create();
    ticks->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
    return ticks;
}

} // namespace dftlens
