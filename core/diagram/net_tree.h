#pragma once

#include "core/diagram/diagram.h"

#include <map>

namespace dftlens::layout {

/// Collects the pieces of a net in any order and direction. They must meet only at their ends.
class NetTree {
public:
    void addPath(const std::vector<Point>& corners);
    void addSink(PortId port, Point at) { m_sinks.emplace_back(port, at); }

    /// Fills in the net's segments and sinks. Pieces that continue each other become one segment.
    void growFrom(Point root, Net& net) const;

private:
    std::map<Point, std::vector<Point>> m_neighbours;
    std::vector<std::pair<PortId, Point>> m_sinks;
};

} // namespace dftlens::layout
