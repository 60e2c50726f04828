#pragma once

#include "core/marking/marking.h"

#include <QString>

namespace dftlens {

/// "8 bits · adder · cpu.v:12", as plain text.
QString describePort(const Circuit& circuit, PortId port);

/// Rich text: the port's marks and their arithmetic, as they stand after `step` of the trace.
QString portTooltip(const MarkedCircuit& marked, PortId port, std::uint32_t step);

} // namespace dftlens
