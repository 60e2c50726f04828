#pragma once

// Tells the datapath from the logic that steers it. Scan and test points never change the answer.

#include "core/marking/modes.h"
#include "core/netlist/circuit.h"

namespace dftlens {

enum class Duty : std::uint8_t {
    Data,
    Support, ///< Feeds only clocks, resets and free controls, but is a pin or has a part in clocks or resets.
    Control, ///< Logic that feeds only free controls. No figure rates it.
};

/// Such a mux is a table, and its select is data.
bool selectsAmongConstants(const Circuit& circuit, ElementId element);

/// Whether the tester is taken to drive this port, whatever it is wired to.
bool isFreeControl(const Circuit& circuit, PortId port, Controls controls);

/// Whether a port is neither a clock, a reset, a free control nor part of a scan path.
bool carriesData(const Circuit& circuit, PortId port, Controls controls);

IdVector<ElementId, Duty> findDuties(const Circuit& circuit, Controls controls);

} // namespace dftlens
