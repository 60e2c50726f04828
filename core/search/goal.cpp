#include "core/search/goal.h"

namespace dftlens {

std::int64_t rankOf(double figure) {
    return static_cast<std::int64_t>(figure * 0x1p40);
}

bool isCheaper(const Costs& a, const Costs& b) {
    return std::tie(a.addedArea, a.addedPins, a.shiftCycles) <
           std::tie(b.addedArea, b.addedPins, b.shiftCycles);
}

double Goal::levelOf(const Figures& figures) const {
    if (!m_target) {
        return figures.testability;
    }
    const bool isRatio = m_target->figure == SearchTarget::Figure::TestableRatio;
    return std::min(isRatio ? figures.testableRatio : figures.testability, m_target->least);
}

bool Goal::isReachedBy(const Figures& figures) const {
    return m_target && levelOf(figures) >= m_target->least;
}

bool Goal::prefers(const Trial& a, const Trial& b) const {
    const auto key = [this](const Trial& trial) {
        return std::tuple(!isReachedBy(trial.figures), -rankOf(levelOf(trial.figures)), trial.costs.addedArea,
                          trial.costs.addedPins, -rankOf(trial.figures.testability), trial.costs.shiftCycles);
    };
    return key(a) < key(b);
}

double Goal::meritOf(const Trial& trial) const {
    const double level = levelOf(trial.figures);
    constexpr double weightOfPins = 0.01;
    return isReachedBy(trial.figures)
               ? level + 1 / (1 + trial.costs.areaOverhead + weightOfPins * trial.costs.pinOverhead)
               : level;
}

} // namespace dftlens
