#include "core/search/archive.h"

namespace dftlens {
namespace {

constexpr std::size_t mostNamesInSample = 400'000;

/// Whether `a` makes `b` needless.
bool covers(const Trial& a, const Trial& b) {
    if (a.costs.addedArea > b.costs.addedArea || a.costs.addedPins > b.costs.addedPins) {
        return false;
    }
    const std::int64_t lead = rankOf(a.figures.testability) - rankOf(b.figures.testability);
    return lead > 0 || (lead == 0 && !isCheaper(b.costs, a.costs));
}

} // namespace

Archive::Archive(const Goal& goal, std::uint32_t registers)
    : m_goal(goal), m_sampleSize(std::clamp<std::size_t>(mostNamesInSample / (registers + 1), 50, 10'000)) {}

void Archive::add(const Trial& trial, std::uint64_t hash) {
    if (!m_best || m_goal.prefers(trial, m_best->trial)) {
        m_best = entryFor(trial, hash);
        m_convergence.push_back({m_evaluated, trial.figures.testability});
    }
    addToFront(trial, hash);
    addToSample(trial, hash);
}

void Archive::addToFront(const Trial& trial, std::uint64_t hash) {
    if (std::ranges::none_of(m_front, [&](const Entry& entry) { return covers(entry.trial, trial); })) {
        std::erase_if(m_front, [&](const Entry& entry) { return covers(trial, entry.trial); });
        m_front.insert(std::ranges::upper_bound(m_front, trial.costs, isCheaper,
                                                [](const Entry& entry) { return entry.trial.costs; }),
                       entryFor(trial, hash));
    }
}

void Archive::addToSample(const Trial& trial, std::uint64_t hash) {
    if (m_sample.size() == m_sampleSize) {
        if (hash >= m_sample.front().hash) {
            return;
        }
        std::ranges::pop_heap(m_sample, {}, &Entry::hash);
        m_sample.pop_back();
    }
    m_sample.push_back(entryFor(trial, hash));
    std::ranges::push_heap(m_sample, {}, &Entry::hash);
}

DftPlan Archive::planOf(const Entry& entry, const LayoutSpace& space) const {
    DftPlan plan = m_pointSets[entry.pointSet];
    plan.chains = space.namesOf(entry.trial.layout);
    return plan;
}

std::vector<Archive::Entry*> Archive::incomplete() {
    std::vector<Entry*> entries{&*m_best};
    for (Entry& entry : m_front) {
        entries.push_back(&entry);
    }
    std::erase_if(entries, [](const Entry* entry) { return entry->otherFigures.has_value(); });
    return entries;
}

void Archive::describe(const LayoutSpace& space, SearchResult& result) const {
    const auto rated = [&](const Entry& entry) {
        RatedLayout layout{planOf(entry, space), *entry.otherFigures, entry.trial.figures, entry.trial.costs};
        if (result.objective == Measure::Paper) {
            std::swap(layout.paper, layout.data);
        }
        return layout;
    };
    result.best = rated(*m_best);
    result.reachesTarget = !m_goal.hasTarget() || m_goal.isReachedBy(m_best->trial.figures);
    result.evaluated = m_evaluated;
    result.front.clear();
    std::ranges::transform(m_front, std::back_inserter(result.front), rated);
    result.convergence = m_convergence;
    if (m_convergence.back().evaluated < m_evaluated) {
        result.convergence.push_back({m_evaluated, m_convergence.back().value});
    }
}

std::vector<SeenLayout> Archive::sample(const LayoutSpace& space) const {
    std::vector<SeenLayout> seen;
    seen.reserve(m_sample.size());
    for (const Entry& entry : m_sample) {
        seen.push_back(
            {planOf(entry, space), entry.trial.figures, entry.trial.costs, registersIn(entry.trial.layout)});
    }
    return seen;
}

} // namespace dftlens
