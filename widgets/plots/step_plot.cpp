#include "widgets/plots/step_plot.h"

#include "widgets/plots/plot_theme.h"

#include <QVBoxLayout>

namespace dftlens {

StepPlot::StepPlot(QWidget* parent)
    : QWidget(parent), m_plot(new QCustomPlot), m_cursor(new QCPItemStraightLine(m_plot)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(m_plot);
    setFixedHeight(fontMetrics().height() * 7);

    const auto shares = QSharedPointer<QCPAxisTickerText>::create();
    for (const int percent : {0, 50, 100}) {
        shares->addTick(percent / 100.0, tr("%1 %").arg(percent));
    }
    m_plot->yAxis->setTicker(shares);
    m_plot->yAxis->setRange(-0.03, 1.05);
    m_plot->xAxis->setTicker(wholeNumberTicks());
    m_plot->xAxis->grid()->setVisible(false);

    placeLegendOnTop(*m_plot);
    m_plot->axisRect()->setMinimumMargins({0, 2, 12, 0});

    connect(m_plot, &QCustomPlot::mousePress, this, [this](QMouseEvent* event) {
        emit stepClicked(qRound(m_plot->xAxis->pixelToCoord(event->position().x())));
    });
}

void StepPlot::setCurves(std::vector<Curve> curves) {
    m_curves = std::move(curves);
    m_plot->clearGraphs();
    for (const Curve& curve : m_curves) {
        m_plot->addGraph()->setName(curve.name);
        m_plot->graph()->setLineStyle(QCPGraph::lsStepLeft);
        m_plot->xAxis->setRange(0, std::max(1.0, static_cast<double>(curve.shares.size()) - 1));
    }
    redraw();
}

void StepPlot::setStep(int step) {
    m_step = step;
    redraw();
}

void StepPlot::setTheme(const Theme& theme) {
    m_theme = theme;
    applyTheme(*m_plot, theme);
    m_cursor->setPen(theme.mutedInk);
    redraw();
}

void StepPlot::redraw() {
    constexpr int mostPoints = 1000;
    for (int index = 0; index < m_plot->graphCount(); ++index) {
        const std::vector<double>& shares = m_curves[static_cast<std::size_t>(index)].shares;
        const int last = std::min(m_step, static_cast<int>(shares.size()) - 1);
        QCPGraph* graph = m_plot->graph(index);
        graph->data()->clear();
        for (int step = last; step >= 0; step -= 1 + last / mostPoints) {
            graph->addData(step, shares[static_cast<std::size_t>(step)]);
        }
        graph->setPen(QPen(index == 0 ? m_theme.accent : m_theme.heat(0), 2));
    }
    m_cursor->point1->setCoords(m_step, 0);
    m_cursor->point2->setCoords(m_step, 1);
    m_plot->replot(QCustomPlot::rpQueuedReplot);
}

} // namespace dftlens
