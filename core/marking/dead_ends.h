#pragma once

// The words for what stops a mark.

#include "core/marking/obstacles.h"

namespace dftlens {

/// For a virtual port that no wire and no edge can bring a mark to.
Obstacle describeDeadEnd(const MarkedCircuit& marked, Pass pass, VertexId vertex);

/// `entangled` are the registers of other loops that share elements with this one.
Text describeBlockingLoop(const Circuit& circuit, Pass pass, const std::vector<ElementId>& loop,
                          const std::vector<ElementId>& entangled);

} // namespace dftlens
