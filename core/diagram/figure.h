#pragma once

// A figure is a symbol with all that clings to it: pins, names, stubs. Its origin is the middle of the body.

#include "core/diagram/wiring.h"

namespace dftlens::layout {

/// Above every register, for the scan that it may get.
constexpr int scanHeadroom = 18;

struct Terminal {
    PortId driver;             ///< Of the wire that belongs here; invalid between a join and its port.
    std::vector<PortId> sinks; ///< What an input terminal stands for.
    Point at;                  ///< Where the level wire from the channel ends.
    Point pin;                 ///< The same, or straight above it for a port on the underside.
};

struct Figure {
    Diagram drawing;
    Box extent; ///< No other figure or wire may come into it.
    std::vector<Terminal> inputs;
    std::vector<Terminal> outputs;
};

Figure elementFigure(const Wiring& wiring, ElementId element);
/// The bar at which the drivers of `sink` meet.
Figure joinFigure(const Wiring& wiring, PortId sink);
/// The name at the end of a wire whose sinks are elsewhere.
Figure farEndFigure(const Wiring& wiring, PortId driver, std::vector<PortId> sinks);

} // namespace dftlens::layout
