#pragma once

// Why a virtual port has no mark: follows what it waits for until that ends at a loop or a dead end.

#include "core/marking/marking.h"

namespace dftlens {

/// A wire or a way through an element, in the direction of the data.
struct Hop {
    PortId from;
    PortId to;
    auto operator<=>(const Hop&) const = default;
};

struct Obstacle {
    enum class Kind : std::uint8_t { Loop, Constant, Opaque, DeadEnd };

    Kind kind = Kind::Opaque;
    Pass pass = Pass::Control; ///< An observation can fail for want of a controllable condition.
    Text description;
    std::vector<ElementId> elements;
    std::vector<Hop> hops; ///< From the port to the obstacle, and round it if it is a loop.
};

/// The nearest few, nearest first.
std::vector<Obstacle> findObstacles(const MarkedCircuit& marked, Pass pass, VertexId vertex);

} // namespace dftlens
