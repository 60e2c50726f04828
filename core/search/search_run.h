#pragma once

#include "core/search/methods.h"

#include <chrono>

namespace dftlens {

/// One search, from a checked request to its result.
class SearchRun {
public:
    /// `least` is the cheapest layout, and within the limits.
    SearchRun(const SearchRequest& request, LayoutSpace space, Layout least, std::stop_token stop,
              const SearchProgress& progress);

    std::optional<SearchResult> run(Diagnostics& diagnostics) &&;

private:
    void open(LayoutSpace space);
    void describeSpace();
    [[nodiscard]] std::uint64_t heuristicBudget();
    void exhaust();
    void searchHeuristically(std::uint64_t budget);
    [[nodiscard]] std::vector<Bounds> cellsOfMap() const;
    void addTestPoints(std::uint64_t budget);
    void reportProgress();

    const SearchRequest& m_request;
    Layout m_least;
    std::stop_token m_stop;
    const SearchProgress& m_progress;
    Goal m_goal;
    Random m_random;
    Archive m_archive;
    LayoutSpace m_space;
    std::optional<Ledger> m_ledger; ///< A new one for each set of test points.
    SearchResult m_result;
    std::uint64_t m_planned = 1;
    std::uint64_t m_spentBefore = 0; ///< By earlier ledgers.
    std::chrono::steady_clock::time_point m_nextReport;
};

} // namespace dftlens
