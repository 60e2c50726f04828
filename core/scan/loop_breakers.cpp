#include "core/scan/register_graph.h"
#include "core/scan/shrinking_graph.h"

#include <queue>

namespace dftlens {
namespace {

using Nodes = ShrinkingGraph::Nodes;
constexpr std::uint32_t noNode = std::numeric_limits<std::uint32_t>::max();

/// Finds shortest loops again and again, at the cost of only what it visits.
class LoopFinder {
public:
    LoopFinder(std::uint32_t nodes, std::uint64_t& work) : m_cameFrom(nodes, noNode), m_work(work) {}

    /// Over the nodes that `isOpen` accepts; empty if there is no loop.
    template <class Predicate>
    Nodes through(const ShrinkingGraph& graph, std::uint32_t start, Predicate isOpen) {
        Nodes queue{start};
        Nodes loop;
        for (std::size_t done = 0; done < queue.size() && loop.empty(); ++done) {
            m_work += graph.successors(queue[done]).size();
            for (const std::uint32_t next : graph.successors(queue[done])) {
                if (next == start) {
                    for (std::uint32_t node = queue[done]; node != noNode; node = m_cameFrom[node]) {
                        loop.push_back(node);
                    }
                } else if (m_cameFrom[next] == noNode && isOpen(next)) {
                    m_cameFrom[next] = queue[done];
                    queue.push_back(next);
                }
            }
        }
        for (const std::uint32_t node : queue) {
            m_cameFrom[node] = noNode;
        }
        return loop;
    }

private:
    Nodes m_cameFrom;
    std::uint64_t& m_work;
};

/// Solves one strongly connected tangle by branch and bound.
class TangleSolver {
public:
    TangleSolver(const Digraph& tangle, std::uint64_t& work, std::uint64_t workLimit,
                 const std::stop_token& stop)
        : m_root(tangle, work), m_loops(tangle.keyCount(), work), m_work(work), m_workLimit(workLimit),
          m_stop(stop) {}

    LoopBreakers solve() {
        Nodes best = withoutSpares(takeBusiest(m_root));
        std::vector<ShrinkingGraph> open{m_root};
        while (!open.empty() && mayGoOn()) {
            ShrinkingGraph graph = std::move(open.back());
            open.pop_back();
            graph.reduceFully(m_workLimit);
            // The copies below cost this much, and counting them bounds the memory too.
            m_work += 8 * (graph.nodeCount() + graph.edgeCount());
            if (graph.edgeCount() == 0 && graph.taken().size() < best.size()) {
                best = withoutSpares(graph.taken());
            } else if (graph.edgeCount() > 0 && lowerBound(graph) < best.size()) {
                const std::uint32_t busiest = byTraffic(graph).back();
                open.emplace_back(graph).bypass(busiest);
                graph.take(busiest);
                open.push_back(std::move(graph));
            }
        }
        return {best, open.empty()};
    }

private:
    [[nodiscard]] bool mayGoOn() const { return m_work < m_workLimit && !m_stop.stop_requested(); }

    static Nodes byTraffic(const ShrinkingGraph& graph) {
        Nodes nodes;
        for (std::uint32_t node = 0; node < graph.nodeCount(); ++node) {
            if (graph.traffic(node) > 0) {
                nodes.push_back(node);
            }
        }
        std::ranges::sort(nodes, {},
                          [&](std::uint32_t node) { return std::pair(graph.traffic(node), node); });
        return nodes;
    }

    static Nodes takeBusiest(ShrinkingGraph graph) {
        graph.reduceNodes();
        std::priority_queue<std::pair<std::uint64_t, std::uint32_t>> queue;
        for (const std::uint32_t node : byTraffic(graph)) {
            queue.emplace(graph.traffic(node), node);
        }
        while (graph.edgeCount() > 0) {
            const auto [traffic, node] = queue.top();
            queue.pop();
            if (graph.traffic(node) >= traffic) {
                graph.take(node);
                graph.reduceNodes();
            } else if (graph.traffic(node) > 0) {
                queue.emplace(graph.traffic(node), node);
            }
        }
        return graph.taken();
    }

    /// Gives back the nodes whose loops the others break anyway.
    Nodes withoutSpares(Nodes set) {
        std::vector<bool> isTaken(m_root.nodeCount());
        for (const std::uint32_t node : set) {
            isTaken[node] = true;
        }
        const auto isOpen = [&](std::uint32_t node) { return !isTaken[node]; };
        for (auto node = set.rbegin(); node != set.rend() && mayGoOn(); ++node) {
            isTaken[*node] = !m_loops.through(m_root, *node, isOpen).empty();
        }
        std::erase_if(set, isOpen);
        return set;
    }

    static Nodes cliqueAround(const ShrinkingGraph& graph, std::uint32_t node) {
        Nodes clique{node};
        for (const std::uint32_t next : graph.successors(node)) {
            if (std::ranges::all_of(clique,
                                    [&](std::uint32_t member) { return graph.isTwoWay(member, next); })) {
                clique.push_back(next);
            }
        }
        return clique;
    }

    /// Cliques and loops that share no node each need their own breakers.
    std::size_t lowerBound(ShrinkingGraph graph) {
        std::size_t needed = 0;
        for (const std::uint32_t node : byTraffic(graph)) {
            if (graph.traffic(node) == 0 || !mayGoOn()) {
                continue;
            }
            Nodes members = cliqueAround(graph, node);
            needed += members.size() - 1;
            if (members.size() == 1) {
                members = m_loops.through(graph, node, [](std::uint32_t) { return true; });
                needed += members.empty() ? 0 : 1;
            }
            for (const std::uint32_t member : members) {
                graph.drop(member);
            }
            graph.reduceNodes();
        }
        return needed + graph.taken().size();
    }

    ShrinkingGraph m_root;
    LoopFinder m_loops;
    std::uint64_t& m_work;
    std::uint64_t m_workLimit;
    const std::stop_token& m_stop;
};

/// The nodes of each strongly connected component that has a loop, sorted; the smallest component first.
std::vector<Nodes> tanglesOf(const ShrinkingGraph& graph) {
    const Nodes components = strongComponents(Digraph(graph.nodeCount(), [&](auto put) {
        for (std::uint32_t node = 0; node < graph.nodeCount(); ++node) {
            for (const std::uint32_t next : graph.successors(node)) {
                put(node, next);
            }
        }
    }));
    std::vector<Nodes> tangles(graph.nodeCount());
    for (std::uint32_t node = 0; node < graph.nodeCount(); ++node) {
        tangles[components[node]].push_back(node);
    }
    std::erase_if(tangles, [](const Nodes& nodes) { return nodes.size() < 2; });
    std::ranges::stable_sort(tangles, {}, &Nodes::size);
    return tangles;
}

Digraph subgraphOf(const ShrinkingGraph& graph, const Nodes& nodes) {
    return {nodes.size(), [&](auto put) {
                for (std::uint32_t index = 0; index < nodes.size(); ++index) {
                    for (const std::uint32_t next : graph.successors(nodes[index])) {
                        if (const auto found = std::ranges::lower_bound(nodes, next);
                            found != nodes.end() && *found == next) {
                            put(index, static_cast<std::uint32_t>(found - nodes.begin()));
                        }
                    }
                }
            }};
}

} // namespace

LoopBreakers findLoopBreakers(const Digraph& graph, SelfLoops selfLoops, const std::stop_token& stop,
                              std::uint64_t work) {
    const Digraph loops(graph.keyCount(), [&](auto put) {
        for (std::uint32_t node = 0; node < graph.keyCount(); ++node) {
            for (const std::uint32_t next : graph[node]) {
                if (next != node || selfLoops == SelfLoops::Counted) {
                    put(node, next);
                }
            }
        }
    });
    std::uint64_t done = 0;
    ShrinkingGraph reduced(loops, done);
    reduced.reduceFully(work);
    LoopBreakers breakers{reduced.taken()};
    for (const Nodes& tangle : tanglesOf(reduced)) {
        const LoopBreakers part = TangleSolver(subgraphOf(reduced, tangle), done, work, stop).solve();
        breakers.isProven = breakers.isProven && part.isProven;
        for (const std::uint32_t index : part.nodes) {
            breakers.nodes.push_back(tangle[index]);
        }
    }
    std::ranges::sort(breakers.nodes);
    return breakers;
}

} // namespace dftlens
