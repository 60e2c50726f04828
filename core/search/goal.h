#pragma once

#include "core/search/layout_space.h"
#include "core/search/search.h"

namespace dftlens {

/// A layout with the objective's figures.
struct Trial {
    Layout layout;
    Figures figures;
    Costs costs;
};

/// A figure in steps so coarse that rounding noise cannot make a dearer layout win.
std::int64_t rankOf(double figure);

/// Less area, then fewer pins, then fewer shift cycles.
bool isCheaper(const Costs& a, const Costs& b);

/// The order in which a search prefers layouts.
class Goal {
public:
    Goal() = default;
    explicit Goal(std::optional<SearchTarget> target) : m_target(target) {}

    [[nodiscard]] bool hasTarget() const { return m_target.has_value(); }
    [[nodiscard]] bool isReachedBy(const Figures& figures) const;
    [[nodiscard]] bool prefers(const Trial& a, const Trial& b) const;
    /// About the same order as one number, for methods that weigh differences.
    [[nodiscard]] double meritOf(const Trial& trial) const;

private:
    /// What is to be raised; no more than the target, past which only the price counts.
    [[nodiscard]] double levelOf(const Figures& figures) const;

    std::optional<SearchTarget> m_target;
};

} // namespace dftlens
