#pragma once

#include "core/diagram/diagram.h"

namespace dftlens::layout {

/// Packs unconnected drawings into about the shape of a screen, with the control logic below the datapath. It
/// leaves a strip along the top for the pins of scan chains.
Diagram composePage(std::vector<Diagram> datapath, std::vector<Diagram> controlLogic);

} // namespace dftlens::layout
