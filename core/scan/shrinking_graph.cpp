#include "core/scan/shrinking_graph.h"

#include <algorithm>

namespace dftlens {

ShrinkingGraph::ShrinkingGraph(const Digraph& graph, std::uint64_t& work)
    : m_out(graph.keyCount()), m_in(graph.keyCount()), m_isChanged(graph.keyCount()), m_work(&work) {
    for (std::uint32_t node = 0; node < nodeCount(); ++node) {
        revisit(node);
        for (const std::uint32_t next : graph[node]) {
            addEdge(node, next);
        }
    }
}

void ShrinkingGraph::take(std::uint32_t node) {
    m_taken.push_back(node);
    drop(node);
}

void ShrinkingGraph::bypass(std::uint32_t node) {
    const Nodes before = m_in[node];
    const Nodes after = m_out[node];
    drop(node);
    for (const std::uint32_t from : before) {
        for (const std::uint32_t to : after) {
            addEdge(from, to);
        }
    }
}

void ShrinkingGraph::drop(std::uint32_t node) {
    while (!m_out[node].empty()) {
        removeEdge(node, m_out[node].back());
    }
    while (!m_in[node].empty()) {
        removeEdge(m_in[node].back(), node);
    }
}

// A set leaves at most one node of a clique. If all ways into a node, or all ways out, pass one clique, that
// last node of the clique breaks every loop that this one would.
void ShrinkingGraph::reduceNodes() {
    while (!m_changed.empty()) {
        const std::uint32_t node = m_changed.back();
        m_changed.pop_back();
        m_isChanged[node] = false;
        if (hasEdge(node, node)) {
            take(node);
        } else if (isClique(m_in[node]) || isClique(m_out[node])) {
            bypass(node);
        }
    }
}

void ShrinkingGraph::reduceFully(std::uint64_t workLimit) {
    reduceNodes();
    while (m_edgeCount > 0 && *m_work < workLimit) {
        const std::size_t edgesBefore = m_edgeCount;
        removeNeedlessEdges(workLimit);
        // A new edge can complete a clique around a node that it does not touch.
        for (std::uint32_t node = 0; node < nodeCount(); ++node) {
            revisit(node);
        }
        reduceNodes();
        if (m_edgeCount == edgesBefore) {
            return;
        }
    }
}

bool ShrinkingGraph::hasEdge(std::uint32_t from, std::uint32_t to) const {
    ++*m_work;
    return std::ranges::binary_search(m_out[from], to);
}

bool ShrinkingGraph::isClique(const Nodes& nodes) const {
    for (std::size_t later = 1; later < nodes.size(); ++later) {
        for (std::size_t earlier = 0; earlier < later; ++earlier) {
            if (!isTwoWay(nodes[earlier], nodes[later])) {
                return false;
            }
        }
    }
    return true;
}

/// Whether every loop over a one-way edge has a short cut, or holds a two-way pair.
bool ShrinkingGraph::isDominated(std::uint32_t from, std::uint32_t to) const {
    return std::ranges::all_of(
               m_in[from],
               [&](std::uint32_t before) { return hasEdge(before, to) || hasEdge(from, before); }) ||
           std::ranges::all_of(
               m_out[to], [&](std::uint32_t after) { return hasEdge(from, after) || hasEdge(after, to); });
}

// One end of every two-way pair is in the set, so only loops of one-way edges need their edges kept.
void ShrinkingGraph::removeNeedlessEdges(std::uint64_t workLimit) {
    const Digraph oneWay(nodeCount(), [&](auto put) {
        for (std::uint32_t from = 0; from < nodeCount(); ++from) {
            for (const std::uint32_t to : m_out[from]) {
                if (!hasEdge(to, from)) {
                    put(from, to);
                }
            }
        }
    });
    const Nodes components = strongComponents(oneWay);
    for (std::uint32_t from = 0; from < nodeCount(); ++from) {
        for (const std::uint32_t to : oneWay[from]) {
            if (components[from] != components[to] || (*m_work < workLimit && isDominated(from, to))) {
                removeEdge(from, to);
            }
        }
    }
}

void ShrinkingGraph::addEdge(std::uint32_t from, std::uint32_t to) {
    if (!hasEdge(from, to)) {
        m_out[from].insert(std::ranges::lower_bound(m_out[from], to), to);
        m_in[to].insert(std::ranges::lower_bound(m_in[to], from), from);
        ++m_edgeCount;
        revisit(from);
        revisit(to);
    }
}

void ShrinkingGraph::removeEdge(std::uint32_t from, std::uint32_t to) {
    ++*m_work;
    m_out[from].erase(std::ranges::lower_bound(m_out[from], to));
    m_in[to].erase(std::ranges::lower_bound(m_in[to], from));
    --m_edgeCount;
    revisit(from);
    revisit(to);
}

void ShrinkingGraph::revisit(std::uint32_t node) {
    if (!m_isChanged[node]) {
        m_isChanged[node] = true;
        m_changed.push_back(node);
    }
}

} // namespace dftlens
