#include "core/diagram/ranking.h"

#include "core/base/graph.h"
#include "core/diagram/linear_placer.h"

#include <deque>
#include <limits>

namespace dftlens::layout {
namespace {

struct Edge {
    NodeId from;
    NodeId to;
    WireId wire;
    bool isCut = false;
};

Ranks withoutGaps(const std::vector<int>& values) {
    std::vector<int> used = values;
    std::ranges::sort(used);
    used.erase(std::unique(used.begin(), used.end()), used.end());
    Ranks ranks;
    for (const int value : values) {
        ranks.add(static_cast<int>(std::ranges::lower_bound(used, value) - used.begin()));
    }
    return ranks;
}

class Ranker {
public:
    Ranker(const Section& section, Cut cut) : m_section(section), m_cut(cut) {
        for (const WireId wire : section.wires.ids()) {
            for (const WireEnd sink : section.wires[wire].sinks) {
                m_edges.push_back({section.wires[wire].source.node, sink.node, wire});
            }
        }
        m_edgesFrom = Buckets<std::uint32_t>(section.nodes.size(), [this](auto put) {
            for (std::uint32_t edge = 0; edge < m_edges.size(); ++edge) {
                put(m_edges[edge].from.index(), edge);
            }
        });
    }

    Ranks rank() && {
        const IdVector<NodeId, int> stages = findStages();
        const std::vector<std::uint32_t> before = components();
        for (Edge& edge : m_edges) {
            const bool isInLoop = before[edge.from.index()] == before[edge.to.index()];
            edge.isCut = wantsCut(edge, isInLoop, stages[edge.to] <= stages[edge.from]);
        }
        // Loops that are left are opened at a register if they have one, and else anywhere.
        const std::vector<std::uint32_t> after = components();
        for (Edge& edge : m_edges) {
            edge.isCut |=
                kindOf(edge.from) == NodeKind::Storage && after[edge.from.index()] == after[edge.to.index()];
        }
        cutCombinationalLoops();
        return withoutGaps(shortenWires());
    }

private:
    [[nodiscard]] NodeKind kindOf(NodeId node) const { return m_section.nodes[node].kind; }

    [[nodiscard]] bool wantsCut(const Edge& edge, bool isInLoop, bool leadsBack) const {
        const bool leavesStorage = kindOf(edge.from) == NodeKind::Storage;
        switch (m_cut) {
        case Cut::BackEdges:
            return leavesStorage && isInLoop && leadsBack;
        case Cut::LoopRegisters:
            return leavesStorage && isInLoop;
        case Cut::AfterRegisters:
            return leavesStorage && !m_section.nodes[edge.to].figure.outputs.empty();
        case Cut::AfterUnits:
            return kindOf(edge.from) == NodeKind::Unit && isInLoop && kindOf(edge.to) != NodeKind::Unit;
        }
        return false;
    }

    [[nodiscard]] std::vector<std::uint32_t> components() const {
        return strongComponents(Digraph(m_section.nodes.size(), [this](auto put) {
            for (const Edge& edge : m_edges) {
                if (!edge.isCut) {
                    put(edge.from.index(), edge.to.index());
                }
            }
        }));
    }

    /// The fewest registers between an input and each node.
    [[nodiscard]] IdVector<NodeId, int> findStages() const {
        constexpr int unreached = std::numeric_limits<int>::max();
        IdVector<NodeId, int> stages(m_section.nodes.size(), unreached);
        std::deque<NodeId> queue;
        for (const NodeId node : m_section.nodes.ids()) {
            if (m_section.nodes[node].figure.inputs.empty()) {
                stages[node] = 0;
                queue.push_back(node);
            }
        }
        for (const NodeId seed : m_section.nodes.ids()) {
            if (queue.empty() && stages[seed] == unreached) {
                stages[seed] = 0;
                queue.push_back(seed);
            }
            while (!queue.empty()) {
                const NodeId node = queue.front();
                queue.pop_front();
                const bool takesClock = kindOf(node) == NodeKind::Storage;
                for (const std::uint32_t edge : m_edgesFrom[node.index()]) {
                    const NodeId next = m_edges[edge].to;
                    if (const int stage = stages[node] + (takesClock ? 1 : 0); stage < stages[next]) {
                        stages[next] = stage;
                        queue.insert(takesClock ? queue.end() : queue.begin(), next);
                    }
                }
            }
        }
        return stages;
    }

    /// A word may feed other bits of itself. This cuts the back edges of a depth-first search.
    void cutCombinationalLoops() {
        enum class Visit : std::uint8_t { Never, Open, Done };
        IdVector<NodeId, Visit> visits(m_section.nodes.size(), Visit::Never);
        std::vector<std::pair<NodeId, std::size_t>> stack;
        for (const NodeId root : m_section.nodes.ids()) {
            if (visits[root] == Visit::Never) {
                stack.emplace_back(root, 0);
            }
            while (!stack.empty()) {
                auto& [node, next] = stack.back();
                visits[node] = Visit::Open;
                if (next == m_edgesFrom[node.index()].size()) {
                    visits[node] = Visit::Done;
                    stack.pop_back();
                    continue;
                }
                Edge& edge = m_edges[m_edgesFrom[node.index()][next++]];
                edge.isCut |= visits[edge.to] == Visit::Open;
                if (!edge.isCut && visits[edge.to] == Visit::Never) {
                    stack.emplace_back(edge.to, 0);
                }
            }
        }
    }

    /// Makes the nets span as few columns as they can.
    [[nodiscard]] std::vector<int> shortenWires() const {
        LinearPlacer placer(m_section.nodes.size());
        IdVector<WireId, std::pair<LinearPlacer::Variable, LinearPlacer::Variable>> spans;
        for (const Wire& wire : m_section.wires) {
            const auto [first, last] = spans[spans.add({placer.addVariable(), placer.addVariable()})];
            const std::uint32_t source = wire.source.node.index();
            placer.separate(first, source, -1);
            placer.separate(source, last, 1);
            placer.pull(source, last, 1, forwardWeight);
            placer.pull(first, source, -1, returnWeight);
        }
        for (const Edge& edge : m_edges) {
            const auto [first, last] = spans[edge.wire];
            placer.separate(edge.to.index(), last, 0);
            if (edge.isCut) {
                placer.separate(first, edge.to.index(), 0);
            } else {
                placer.separate(edge.from.index(), edge.to.index(), 1);
                placer.pull(edge.from.index(), edge.to.index(), 1, 1);
            }
        }
        if (m_cut == Cut::AfterRegisters || m_cut == Cut::AfterUnits) {
            lineUp(placer, NodeKind::Storage, 4 * forwardWeight);
            lineUp(placer, NodeKind::Unit, 2 * forwardWeight);
        }
        std::vector<int> values = std::move(placer).solve();
        values.resize(m_section.nodes.size());
        return values;
    }

    void lineUp(LinearPlacer& placer, NodeKind kind, int weight) const {
        const LinearPlacer::Variable column = placer.addVariable();
        for (const NodeId node : m_section.nodes.ids()) {
            if (kindOf(node) == kind) {
                placer.pull(column, node.index(), 0, weight);
            }
        }
    }

    static constexpr int forwardWeight = 4;
    static constexpr int returnWeight = 3;

    const Section& m_section;
    Cut m_cut;
    std::vector<Edge> m_edges;
    Buckets<std::uint32_t> m_edgesFrom;
};

} // namespace

Ranks rankNodes(const Section& section, Cut cut) {
    return Ranker(section, cut).rank();
}

Ranks withPinsAtEdges(const Section& section, const Ranks& ranks) {
    std::vector<int> values(ranks.begin(), ranks.end());
    const int last = std::ranges::max(values);
    for (const NodeId node : section.nodes.ids()) {
        if (section.nodes[node].kind == NodeKind::InputPin) {
            values[node.index()] = 0;
        } else if (section.nodes[node].kind == NodeKind::OutputPin) {
            values[node.index()] = last;
        }
    }
    return withoutGaps(values);
}

} // namespace dftlens::layout
