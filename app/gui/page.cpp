#include "app/gui/page.h"

#include "widgets/marking/port_tooltip.h"

namespace dftlens {

HeatMap Page::heat() const {
    return heatOfMarks(results().analysis, results().measure, heatChoice());
}

QString Page::tooltip(PortId port) const {
    return portTooltip(results().marked(), port, results().marked().marking.trace.stepCount());
}

} // namespace dftlens
