#pragma once

#include "widgets/plots/chart.h"
#include "widgets/theme/theme.h"

#include <QFont>

#include <memory>

class QCPAxisRect;
class QCPLayoutGrid;
class QCPMarginGroup;
class QCustomPlot;
class QPaintDevice;

namespace dftlens {

/// A chart built in QCustomPlot. It is no widget, so that the window and a file get the same picture.
class ChartPlot {
public:
    ChartPlot(Chart chart, const Theme& theme, const QFont& font);
    ~ChartPlot();

    [[nodiscard]] const Chart& chart() const { return m_chart; }

    /// Paints `size` pixels of chart, enlarged by `scale`.
    bool paintOn(QPaintDevice& device, QSize size, double scale = 1);
    /// As it was last painted.
    [[nodiscard]] QPointF pixelOf(std::size_t panel, const QPointF& point) const;

private:
    QCPAxisRect& addColumn(QCPLayoutGrid& grid);
    QCPAxisRect& addScale(const ChartAxis& wanted, Qt::Edge side, int width, QCPLayoutGrid& grid);
    void addPanel(const ChartPanel& panel, QCPLayoutGrid& grid);
    void addHeatScale(const ChartAxis& axis, QCPLayoutGrid& grid);
    void addNote();

    Chart m_chart;
    Theme m_theme;
    QFont m_font;
    std::unique_ptr<QCustomPlot> m_plot;
    QCPMarginGroup* m_heights;
    std::vector<QCPAxisRect*> m_rects; ///< By panel.
};

} // namespace dftlens
