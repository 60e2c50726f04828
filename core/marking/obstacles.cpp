#include "core/marking/obstacles.h"

#include "core/base/graph.h"
#include "core/marking/dead_ends.h"

#include <map>
#include <set>

namespace dftlens {
namespace {

constexpr std::size_t mostObstacles = 3;

/// A mark that is missing.
struct Want {
    Pass pass;
    VertexId vertex;
    auto operator<=>(const Want&) const = default;
};

/// What each missing mark waits for, explored outward from one of them. The causes are the parts of this
/// graph that wait for nothing outside themselves.
class WaitGraph {
public:
    WaitGraph(const MarkedCircuit& marked, Want first) : m_marked(marked), m_graph(marked.graph) {
        std::vector<std::pair<std::uint32_t, std::uint32_t>> waits;
        nodeFor(first, 0);
        for (std::uint32_t node = 0; node < m_wants.size(); ++node) {
            for (const Want& awaited : awaitedBy(m_wants[node])) {
                waits.emplace_back(node, nodeFor(awaited, node));
            }
        }
        m_waits = Digraph(m_wants.size(), [&](auto put) {
            for (const auto& [from, to] : waits) {
                put(from, to);
            }
        });
    }

    [[nodiscard]] std::vector<Obstacle> obstacles() const {
        const std::vector<std::uint32_t> component = strongComponents(m_waits);
        std::vector<bool> waitsOutside(m_wants.size());
        for (std::uint32_t node = 0; node < m_wants.size(); ++node) {
            for (const std::uint32_t next : m_waits[node]) {
                waitsOutside[component[node]] =
                    waitsOutside[component[node]] || component[next] != component[node];
            }
        }
        std::vector<Obstacle> found;
        std::set<ElementId> named;
        for (std::uint32_t node = 0; node < m_wants.size() && found.size() < mostObstacles; ++node) {
            if (waitsOutside[component[node]]) {
                continue;
            }
            waitsOutside[component[node]] = true;
            Obstacle obstacle = m_waits[node].empty() ? deadEnd(node) : loop(node, component);
            // The pieces of one cut word run into the same elements again and again.
            if (!named.contains(obstacle.elements.front())) {
                named.insert(obstacle.elements.begin(), obstacle.elements.end());
                found.push_back(std::move(obstacle));
            }
        }
        return found;
    }

private:
    std::uint32_t nodeFor(const Want& want, std::uint32_t parent) {
        const auto [entry, isNew] = m_nodes.try_emplace(want, static_cast<std::uint32_t>(m_wants.size()));
        if (isNew) {
            m_wants.push_back(want);
            m_parents.push_back(parent);
        }
        return entry->second;
    }

    [[nodiscard]] std::vector<Want> awaitedBy(const Want& want) const {
        std::vector<Want> awaited;
        const Vertex& vertex = m_graph.vertices[want.vertex];
        if (want.pass == Pass::Control && vertex.driver.isValid()) {
            awaited.push_back({want.pass, vertex.driver});
        }
        if (want.pass == Pass::Observe) {
            for (const VertexId sink : m_graph.sinks[want.vertex.index()]) {
                // Control logic leads to no output, so what stops a mark inside it is beside the point.
                if (m_graph.vertices[sink].inPaperFigures || !vertex.inPaperFigures) {
                    awaited.push_back({want.pass, sink});
                }
            }
        }
        const auto addUnmarked = [&](Pass pass, const Stretch& ranges) {
            for (const VertexRange& range : ranges.of(m_graph.ranges)) {
                for (const VertexId id : range) {
                    if (!m_graph.vertices[id].isTied && !m_marked.marking.marks[pass][id].isReached()) {
                        awaited.push_back({pass, id});
                    }
                }
            }
        };
        for (const EdgeId id : m_graph.edgesOf[want.pass][vertex.element]) {
            if (const Edge& edge = m_graph.edges[want.pass][id]; edge.target == want.vertex) {
                addUnmarked(want.pass, edge.starts);
                addUnmarked(Pass::Control, edge.conditions);
            }
        }
        return awaited;
    }

    void addHop(Obstacle& obstacle, std::uint32_t waiting, std::uint32_t awaited) const {
        const Want& near = m_wants[waiting];
        const Want& far = m_wants[awaited];
        if (near.pass == far.pass) {
            const Hop hop{m_marked.portOf(near.vertex), m_marked.portOf(far.vertex)};
            obstacle.hops.push_back(near.pass == Pass::Observe ? hop : Hop{hop.to, hop.from});
        }
    }

    void addWayTo(Obstacle& obstacle, std::uint32_t node) const {
        for (; node != 0; node = m_parents[node]) {
            addHop(obstacle, m_parents[node], node);
        }
    }

    [[nodiscard]] Obstacle deadEnd(std::uint32_t node) const {
        Obstacle obstacle = describeDeadEnd(m_marked, m_wants[node].pass, m_wants[node].vertex);
        addWayTo(obstacle, node);
        return obstacle;
    }

    [[nodiscard]] Obstacle loop(std::uint32_t entry, const std::vector<std::uint32_t>& component) const {
        Obstacle obstacle{Obstacle::Kind::Loop, m_wants[entry].pass};
        const std::vector<std::uint32_t> cycle = shortestCycle(m_waits, entry);
        for (std::size_t index = 0; index < cycle.size(); ++index) {
            addHop(obstacle, cycle[index], cycle[(index + 1) % cycle.size()]);
            if (m_marked.circuit[m_marked.portOf(m_wants[cycle[index]].vertex)].isOutput()) {
                obstacle.elements.push_back(m_graph.vertices[m_wants[cycle[index]].vertex].element);
            }
        }
        if (obstacle.pass == Pass::Control) {
            std::ranges::reverse(obstacle.elements);
        }
        const auto isStorage = [this](ElementId element) {
            return holdsState(m_marked.circuit[element].kind);
        };
        std::ranges::rotate(obstacle.elements, std::ranges::find_if(obstacle.elements, isStorage));

        std::set<ElementId> entangled;
        for (std::uint32_t node = 0; node < m_wants.size(); ++node) {
            const ElementId element = m_graph.vertices[m_wants[node].vertex].element;
            if (component[node] == component[entry] && isStorage(element)) {
                entangled.insert(element);
            }
        }
        for (const ElementId element : obstacle.elements) {
            entangled.erase(element);
        }
        obstacle.description = describeBlockingLoop(m_marked.circuit, obstacle.pass, obstacle.elements,
                                                    {entangled.begin(), entangled.end()});
        addWayTo(obstacle, entry);
        return obstacle;
    }

    const MarkedCircuit& m_marked;
    const PortGraph& m_graph;
    std::map<Want, std::uint32_t> m_nodes;
    std::vector<Want> m_wants;
    std::vector<std::uint32_t> m_parents;
    Digraph m_waits;
};

} // namespace

std::vector<Obstacle> findObstacles(const MarkedCircuit& marked, Pass pass, VertexId vertex) {
    return WaitGraph(marked, {pass, vertex}).obstacles();
}

} // namespace dftlens
