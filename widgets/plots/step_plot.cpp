#include "widgets/plots/step_plot.h"

#include <QVBoxLayout>

#include <qcustomplot.h>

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
    const auto steps = QSharedPointer<QCPAxisTickerFixed>::create();
    steps->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
    m_plot->xAxis->setTicker(steps);
    m_plot->xAxis->grid()->setVisible(false);

    // The legend is a line above the curves, where it hides none of them.
    m_plot->plotLayout()->insertRow(0);
    m_plot->plotLayout()->addElement(0, 0, m_plot->legend);
    m_plot->plotLayout()->setRowStretchFactor(0, 0.001);
    m_plot->plotLayout()->setRowSpacing(0);
    m_plot->axisRect()->setMinimumMargins({0, 2, 12, 0});
    m_plot->legend->setVisible(true);
    m_plot->legend->setFillOrder(QCPLayoutGrid::foColumnsFirst);
    m_plot->legend->setBorderPen(Qt::NoPen);
    m_plot->legend->setBrush(Qt::NoBrush);
    m_plot->legend->setMargins({10, 2, 2, 0});
    m_plot->legend->setIconSize(18, 10);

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
    m_plot->setBackground(theme.paper);
    m_plot->legend->setTextColor(theme.mutedInk);
    for (QCPAxis* axis : {m_plot->xAxis, m_plot->yAxis}) {
        axis->setBasePen(theme.border);
        axis->setTickPen(theme.border);
        axis->setSubTicks(false);
        axis->setTickLabelColor(theme.mutedInk);
        axis->grid()->setPen(theme.border);
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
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
