#pragma once

#include "core/search/evaluator.h"
#include "core/search/moves.h"

namespace dftlens {

/// A plan laid out for trying edits of its chains.
class Workbench {
public:
    /// Nothing if the plan does not apply.
    static std::optional<Workbench> make(const Circuit& original, const DftPlan& plan,
                                         const RatingContext& context);

    [[nodiscard]] const LayoutSpace& space() const { return m_space; }
    [[nodiscard]] const Layout& layout() const { return m_layout; }
    LayoutEvaluator& evaluator() { return m_evaluator; }

    /// On both scales.
    RatedLayout rate(const Layout& layout);
    /// Whether the last run left a register's input unobservable or its output uncontrollable. Scanning any
    /// other register makes no port testable.
    [[nodiscard]] bool isBlocked(RegisterId id) const;

private:
    Workbench(LayoutSpace space, Layout layout, Controls controls)
        : m_space(std::move(space)), m_layout(std::move(layout)), m_evaluator(m_space, controls) {}

    LayoutSpace m_space;
    Layout m_layout;
    LayoutEvaluator m_evaluator;
};

} // namespace dftlens
