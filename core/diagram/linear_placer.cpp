#include "core/diagram/linear_placer.h"

#include "core/base/buckets.h"

#include <algorithm>
#include <limits>

namespace dftlens::layout {
namespace {

constexpr int endless = std::numeric_limits<int>::max() / 2;

} // namespace

class LinearPlacer::Solver {
public:
    Solver(std::uint32_t variables, std::vector<Arc> arcs)
        : m_arcs(std::move(arcs)), m_arcsAt(variables,
                                            [this](auto put) {
                                                for (std::uint32_t arc = 0; arc < m_arcs.size(); ++arc) {
                                                    put(m_arcs[arc].from, arc);
                                                    put(m_arcs[arc].to, arc);
                                                }
                                            }),
          m_values(variables), m_excess(variables), m_distance(variables, endless), m_cameBy(variables) {}

    std::vector<int> solve() && {
        meetDemands();
        tightenSprings();
        // Forces are let off in rounds, so that most of them meet their opposite nearby.
        for (bool isBalanced = false; !isBalanced;) {
            isBalanced = true;
            for (Variable source = 0; source < m_values.size(); ++source) {
                if (m_excess[source] > 0) {
                    augment(source, nearestDeficit(source));
                    isBalanced = false;
                }
            }
        }
        return std::move(m_values);
    }

private:
    [[nodiscard]] int slackOf(const Arc& arc) const {
        return m_values[arc.to] - m_values[arc.from] - arc.gap;
    }

    /// Longest paths, in topological order.
    void meetDemands() {
        std::vector<int> waiting(m_values.size());
        for (const Arc& arc : m_arcs) {
            waiting[arc.to] += arc.isDemand ? 1 : 0;
        }
        std::vector<Variable> ready;
        for (Variable variable = 0; variable < waiting.size(); ++variable) {
            if (waiting[variable] == 0) {
                ready.push_back(variable);
            }
        }
        while (!ready.empty()) {
            const Variable from = ready.back();
            ready.pop_back();
            for (const std::uint32_t index : m_arcsAt[from]) {
                const Arc& arc = m_arcs[index];
                if (arc.isDemand && arc.from == from) {
                    m_values[arc.to] = std::max(m_values[arc.to], m_values[from] + arc.gap);
                    if (--waiting[arc.to] == 0) {
                        ready.push_back(arc.to);
                    }
                }
            }
        }
    }

    /// A stretched spring pulls with all its force.
    void tightenSprings() {
        for (Arc& arc : m_arcs) {
            if (const int slack = slackOf(arc); slack != 0) {
                send(arc, slack < 0 ? arc.roomForward : -arc.roomBack);
            }
        }
    }

    void send(Arc& arc, int flow) {
        arc.roomForward -= flow;
        arc.roomBack += flow;
        m_excess[arc.from] -= flow;
        m_excess[arc.to] += flow;
    }

    /// Dijkstra's search over the slacks. It moves what it passes, so that the path has no slack left.
    Variable nearestDeficit(Variable source) {
        m_reached.clear();
        m_queue.clear();
        m_level.clear();
        m_nextInLevel = 0;
        m_radius = 0;
        reach(source, 0, 0);
        Variable at = takeNearest();
        for (; m_excess[at] >= 0; at = takeNearest()) {
            for (const std::uint32_t index : m_arcsAt[at]) {
                const Arc& arc = m_arcs[index];
                if (arc.from == at && arc.roomForward > 0) {
                    reach(arc.to, m_radius + slackOf(arc), index);
                } else if (arc.to == at && arc.roomBack > 0) {
                    reach(arc.from, m_radius - slackOf(arc), index);
                }
            }
        }
        for (const Variable variable : m_reached) {
            m_values[variable] += std::max(0, m_radius - m_distance[variable]);
            m_distance[variable] = endless;
        }
        return at;
    }

    void reach(Variable variable, int distance, std::uint32_t arc) {
        if (distance >= m_distance[variable]) {
            return;
        }
        if (m_distance[variable] == endless) {
            m_reached.push_back(variable);
        }
        m_distance[variable] = distance;
        m_cameBy[variable] = arc;
        // Most arcs have no slack, and need no heap.
        if (distance == m_radius) {
            m_level.push_back(variable);
        } else {
            m_queue.emplace_back(-distance, variable);
            std::ranges::push_heap(m_queue);
        }
    }

    Variable takeNearest() {
        if (m_nextInLevel < m_level.size()) {
            return m_level[m_nextInLevel++];
        }
        while (true) {
            std::ranges::pop_heap(m_queue);
            const auto [nearness, variable] = m_queue.back();
            m_queue.pop_back();
            if (-nearness == m_distance[variable]) {
                m_radius = -nearness;
                return variable;
            }
        }
    }

    void augment(Variable source, Variable target) {
        int flow = std::min(m_excess[source], -m_excess[target]);
        for (Variable at = target; at != source;) {
            const Arc& arc = m_arcs[m_cameBy[at]];
            flow = std::min(flow, arc.to == at ? arc.roomForward : arc.roomBack);
            at = arc.to == at ? arc.from : arc.to;
        }
        for (Variable at = target; at != source;) {
            Arc& arc = m_arcs[m_cameBy[at]];
            send(arc, arc.to == at ? flow : -flow);
            at = arc.to == at ? arc.from : arc.to;
        }
    }

    std::vector<Arc> m_arcs;
    Buckets<std::uint32_t> m_arcsAt;
    std::vector<int> m_values;
    std::vector<int> m_excess;

    std::vector<int> m_distance;
    std::vector<std::uint32_t> m_cameBy;
    std::vector<Variable> m_reached;
    std::vector<std::pair<int, Variable>> m_queue;
    std::vector<Variable> m_level; ///< Those that lie at m_radius.
    std::size_t m_nextInLevel = 0;
    int m_radius = 0;
};

void LinearPlacer::separate(Variable from, Variable to, int gap) {
    m_arcs.push_back({from, to, gap, endless, 0, true});
}

void LinearPlacer::pull(Variable from, Variable to, int gap, int weight) {
    if (from != to) {
        m_arcs.push_back({from, to, gap, weight, weight, false});
    }
}

std::vector<int> LinearPlacer::solve() && {
    return Solver(m_variables, std::move(m_arcs)).solve();
}

} // namespace dftlens::layout
