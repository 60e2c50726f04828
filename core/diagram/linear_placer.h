#pragma once

// Places things along a line so that springs of constant force are stretched least. This is the linear
// program behind both the ranks and the coordinates of Gansner, Koutsofios, North and Vo (1993). We solve its
// dual, a flow of least cost, by shortest augmenting paths. The answer is exact and whole, so a wire that can
// be straight is exactly straight.

#include <cstdint>
#include <vector>

namespace dftlens::layout {

class LinearPlacer {
public:
    using Variable = std::uint32_t;

    explicit LinearPlacer(std::uint32_t variables) : m_variables(variables) {}

    Variable addVariable() { return m_variables++; }
    /// Demands `to - from >= gap`. The demands must form no cycle.
    void separate(Variable from, Variable to, int gap);
    /// Adds `weight * |to - from - gap|` to the cost.
    void pull(Variable from, Variable to, int gap, int weight);

    /// Every value is a sum of gaps.
    std::vector<int> solve() &&;

private:
    struct Arc {
        Variable from;
        Variable to;
        int gap;
        int roomForward; ///< How much more may flow from `from` to `to`.
        int roomBack;
        bool isDemand;
    };
    class Solver;

    std::uint32_t m_variables;
    std::vector<Arc> m_arcs;
};

} // namespace dftlens::layout
