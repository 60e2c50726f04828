#include "core/diagram/net_tree.h"

namespace dftlens::layout {

void NetTree::addPath(const std::vector<Point>& corners) {
    for (std::size_t corner = 1; corner < corners.size(); ++corner) {
        if (corners[corner - 1] != corners[corner]) {
            m_neighbours[corners[corner - 1]].push_back(corners[corner]);
            m_neighbours[corners[corner]].push_back(corners[corner - 1]);
        }
    }
}

void NetTree::growFrom(Point root, Net& net) const {
    std::map<Point, SegmentId> arrivals{{root, SegmentId()}};
    std::vector<Point> pending{root};
    while (!pending.empty()) {
        const Point at = pending.back();
        pending.pop_back();
        const SegmentId parent = arrivals.at(at);
        const std::vector<Point>& neighbours = m_neighbours.at(at);
        for (const Point next : neighbours) {
            if (arrivals.contains(next)) {
                continue;
            }
            const bool continues =
                parent.isValid() && neighbours.size() == 2 &&
                (net.segments[parent].from.x == next.x || net.segments[parent].from.y == next.y);
            if (continues) {
                net.segments[parent].to = next;
            }
            arrivals[next] = continues ? parent : net.segments.add({at, next, parent});
            pending.push_back(next);
        }
    }
    for (const auto& [port, at] : m_sinks) {
        net.sinks.push_back({port, arrivals.at(at)});
    }
}

} // namespace dftlens::layout
