#pragma once

#include "core/base/program.h"
#include "core/diagram/diagram.h"
#include "core/netlist/circuit.h"

namespace dftlens {

struct SchematicRequest {
    /// Empty for all; else a cone, whose wires to the outside end in named stubs.
    std::vector<ElementId> elements;
    /// Drawn grey, below the datapath.
    std::vector<ElementId> controlLogic;
    /// Draws selects, enables and resets as wires instead of stubs.
    bool showControls = false;
};

/// The slow step: places and routes the circuit as it was before any scan or test point was added. If
/// `dftlens-layout` fails, there is a warning and still a picture. A stopped job returns an empty diagram.
Diagram layOutSchematic(const Circuit& circuit, const SchematicRequest& request, const ProgramRunner& run,
                        const std::stop_token& stop, Diagnostics& diagnostics);

/// The fast step: draws the scan chains and test points of `circuit` over `base`, and moves nothing. `base`
/// was laid out for `baseCircuit`, which is the same design under any other plan, or none.
Diagram addTestLogic(Diagram base, const Circuit& baseCircuit, const Circuit& circuit);

/// Both steps.
Diagram drawSchematic(const Circuit& circuit, const SchematicRequest& request, const ProgramRunner& run,
                      const std::stop_token& stop, Diagnostics& diagnostics);

} // namespace dftlens
