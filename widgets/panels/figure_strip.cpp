#include "widgets/panels/figure_strip.h"

#include "widgets/style/app_style.h"
#include "widgets/text/translated.h"

#include <QGridLayout>
#include <QLabel>

namespace dftlens {

FigureStrip::FigureStrip(QWidget* parent) : QWidget(parent), m_row(new QHBoxLayout(this)) {
    setStyleRole(this, "strip");
    m_row->setContentsMargins(16, 5, 10, 5);
    m_row->setSpacing(8);
    m_row->addStretch();
}

void FigureStrip::addCell() {
    const Cell cell{new QWidget, plainLabel({}, "muted"), plainLabel({}, "figure"), plainLabel({})};
    auto* grid = new QGridLayout(cell.box);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setVerticalSpacing(0);
    grid->addWidget(cell.title, 0, 0, 1, 2);
    grid->addWidget(cell.value, 1, 0);
    grid->addWidget(cell.change, 1, 1);
    grid->setColumnStretch(1, 1);
    // Equal shares of the width keep the figures from shifting as their changes come and go.
    cell.box->setMaximumWidth(fontMetrics().height() * 12);
    m_row->insertWidget(static_cast<int>(m_cells.size()), cell.box, 1);
    m_cells.push_back(cell);
}

void FigureStrip::setFigures(const std::vector<Figure>& figures) {
    while (m_cells.size() < figures.size()) {
        addCell();
    }
    for (std::size_t index = 0; index < figures.size(); ++index) {
        const Figure& figure = figures[index];
        const Cell& cell = m_cells[index];
        cell.box->setToolTip(plainTooltip(figure.explanation));
        cell.title->setText(figure.title);
        cell.value->setText(figure.value);
        cell.value->setAccessibleDescription(figure.title);
        cell.change->setText(figure.change);
        setStyleRole(cell.change, figure.isBetter ? "better" : "worse");
    }
}

void FigureStrip::addControl(QWidget* control) {
    m_row->addWidget(control);
}

} // namespace dftlens
