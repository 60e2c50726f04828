#pragma once

// A graph on its way to having no loops, with the reductions that keep a least feedback vertex set within
// reach.

#include "core/base/graph.h"

namespace dftlens {

class ShrinkingGraph {
public:
    using Nodes = std::vector<std::uint32_t>;

    /// Every step adds the edges that it visits to `work`, which copies share.
    ShrinkingGraph(const Digraph& graph, std::uint64_t& work);

    /// Puts a node in the set.
    void take(std::uint32_t node);
    /// Keeps a node out of the set: its predecessors get edges to its successors.
    void bypass(std::uint32_t node);
    /// Removes a node with its loops unbroken, for a bound that has counted them.
    void drop(std::uint32_t node);

    /// Takes the nodes that feed themselves, and bypasses those that a neighbour can stand in for.
    void reduceNodes();
    /// That, and removes the edges that no minimal loop needs, until nothing changes or `work` passes the
    /// limit.
    void reduceFully(std::uint64_t workLimit);

    [[nodiscard]] std::uint32_t nodeCount() const { return static_cast<std::uint32_t>(m_out.size()); }
    [[nodiscard]] std::size_t edgeCount() const { return m_edgeCount; }
    [[nodiscard]] const Nodes& taken() const { return m_taken; }
    [[nodiscard]] const Nodes& successors(std::uint32_t node) const { return m_out[node]; }
    [[nodiscard]] bool isTwoWay(std::uint32_t a, std::uint32_t b) const {
        return hasEdge(a, b) && hasEdge(b, a);
    }
    /// The number of paths through a node; 0 once it is gone.
    [[nodiscard]] std::uint64_t traffic(std::uint32_t node) const {
        return m_in[node].size() * m_out[node].size();
    }

private:
    [[nodiscard]] bool hasEdge(std::uint32_t from, std::uint32_t to) const;
    [[nodiscard]] bool isClique(const Nodes& nodes) const;
    [[nodiscard]] bool isDominated(std::uint32_t from, std::uint32_t to) const;
    void addEdge(std::uint32_t from, std::uint32_t to);
    void removeEdge(std::uint32_t from, std::uint32_t to);
    void removeNeedlessEdges(std::uint64_t workLimit);
    void revisit(std::uint32_t node);

    std::vector<Nodes> m_out; ///< Sorted, like m_in.
    std::vector<Nodes> m_in;
    std::size_t m_edgeCount = 0;
    Nodes m_taken;
    Nodes m_changed;
    std::vector<bool> m_isChanged;
    std::uint64_t* m_work;
};

} // namespace dftlens
