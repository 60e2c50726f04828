#pragma once

#include "core/search/layout_count.h"
#include "core/search/rating.h"

#include <stop_token>

namespace dftlens {

enum class SearchMethod : std::uint8_t { Auto, Exhaustive, Greedy, Anneal, Genetic };

/// Overheads are fractions, and include those of the test points.
struct SearchLimits {
    std::optional<double> areaOverhead;
    std::optional<double> pinOverhead;
    std::optional<std::uint32_t> registers;
    std::optional<std::uint32_t> chains;
    std::optional<std::uint32_t> chainBits;
    std::vector<std::string> pinnedIn;  ///< Registers that every layout scans.
    std::vector<std::string> pinnedOut; ///< Registers that none does.
};

/// With a target, the best layout is the cheapest that reaches it: least area, then fewest pins.
struct SearchTarget {
    enum class Figure : std::uint8_t { TestableRatio, Testability };

    Figure figure = Figure::TestableRatio;
    double least = 1;
};

struct SearchRequest {
    SearchMethod method = SearchMethod::Auto;
    RatingContext context;
    SearchLimits limits;
    std::optional<SearchTarget> target;
    DftPlan kept; ///< Every layout has its test points and its mixesClocks. Its chains are ignored.
    bool addsTestPoints = false;
    bool coversFront = false;  ///< For the map: work on layouts of every price, not only on the best.
    bool mayExhaust = true;    ///< Whether Auto exhausts a space that is small enough.
    std::uint64_t seed = 1;    ///< The same seed gives the same result with any number of threads.
    std::uint32_t threads = 0; ///< 0 for all cores.
    double effort = 1;         ///< Scales the number of layouts that are tried.
};

/// A layout with only the objective's figures.
struct SeenLayout {
    DftPlan plan;
    Figures figures;
    Costs costs;
    std::uint32_t registers = 0;
};

struct ConvergencePoint {
    std::uint64_t evaluated = 0;
    double value = 0; ///< The testability of the best layout by then.
};

struct SearchResult {
    Measure objective = Measure::Data;
    RatedLayout best;
    bool isProven = false; ///< The whole space was tried.
    bool wasStopped = false;
    bool reachesTarget = true; ///< If not, `best` comes nearest.
    std::uint64_t evaluated = 0;
    LayoutCount space; ///< The layouts that the clocks and the pinned registers allow.

    /// No other layout seen is as good in area, pins and testability at once. By rising area, then pins.
    std::vector<RatedLayout> front;
    RatedLayout unscanned;   ///< The kept test points alone, whatever the limits.
    Costs fullScanCosts;     ///< Of one chain for each clock, whatever the limits.
    Costs smallestScanCosts; ///< Likewise, of the pinned registers, or else of the narrowest alone.
    Costs finestScanCosts;   ///< Likewise, of a chain for every register.
    SearchLimits limits;

    /// An even sample of the layouts within the limits; all of them up to 10,000 in a small design. Snapshots
    /// have none.
    std::vector<SeenLayout> sample;
    std::vector<ConvergencePoint> convergence; ///< Wherever the best changed, and at the end.
};

/// Called on the caller's thread a few times a second, with the share done and the result so far.
using SearchProgress = std::function<void(double share, const SearchResult& soFar)>;

/// A stop gives the best so far. Unknown names, limits that nothing meets and an exhaustive search that is
/// too large are errors; a target that was not reached is a warning.
std::optional<SearchResult> searchLayouts(const Circuit& original, const SearchRequest& request,
                                          const std::stop_token& stop, const SearchProgress& progress,
                                          Diagnostics& diagnostics);

} // namespace dftlens
