#pragma once

#include "core/search/goal.h"

namespace dftlens {

/// What a search remembers of the layouts that it has tried: the best, the front, a sample and its progress.
class Archive {
public:
    struct Entry {
        Trial trial;
        std::size_t pointSet = 0;
        std::uint64_t hash = 0;
        std::optional<Figures> otherFigures; ///< On the scale that is not the objective.
    };

    Archive(const Goal& goal, std::uint32_t registers);

    /// The test points of the layouts from now on.
    void usePoints(const DftPlan& points) { m_pointSets.push_back(points); }
    void count() { ++m_evaluated; }
    /// For a layout within the limits, which has been counted.
    void add(const Trial& trial, std::uint64_t hash);

    [[nodiscard]] std::uint64_t evaluated() const { return m_evaluated; }
    [[nodiscard]] const Entry& best() const { return *m_best; }
    [[nodiscard]] const std::vector<Entry>& front() const { return m_front; }
    [[nodiscard]] DftPlan planOf(const Entry& entry, const LayoutSpace& space) const;

    /// Those that a result needs otherFigures of.
    std::vector<Entry*> incomplete();
    void describe(const LayoutSpace& space, SearchResult& result) const;
    [[nodiscard]] std::vector<SeenLayout> sample(const LayoutSpace& space) const;

private:
    void addToFront(const Trial& trial, std::uint64_t hash);
    void addToSample(const Trial& trial, std::uint64_t hash);
    [[nodiscard]] Entry entryFor(const Trial& trial, std::uint64_t hash) const {
        return {trial, m_pointSets.size() - 1, hash};
    }

    Goal m_goal;
    std::size_t m_sampleSize;
    std::vector<DftPlan> m_pointSets;
    std::uint64_t m_evaluated = 0;
    std::optional<Entry> m_best;
    std::vector<Entry> m_front;
    std::vector<Entry> m_sample; ///< A heap of those with the least hashes.
    std::vector<ConvergencePoint> m_convergence;
};

} // namespace dftlens
