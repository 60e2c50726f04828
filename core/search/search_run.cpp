#include "core/search/search_run.h"

#include "core/search/budget.h"
#include "core/search/enumerator.h"
#include "core/search/limits.h"
#include "core/search/packing.h"
#include "core/search/scan_map.h"
#include "core/search/test_points.h"

namespace dftlens {
namespace {

constexpr double secondsByDefault = 3;
constexpr double secondsToExhaust = 300;
constexpr std::uint64_t mostTestPoints = 8;
constexpr std::chrono::milliseconds betweenReports(250);

LayoutCount sizeOf(const LayoutSpace& space) {
    std::vector<std::pair<std::uint32_t, std::uint32_t>> freeAndPinned(space.domainCount);
    for (const ScanCandidate& candidate : space.registers) {
        freeAndPinned[candidate.domain].first += candidate.pinning == Pinning::Free ? 1 : 0;
        freeAndPinned[candidate.domain].second += candidate.pinning == Pinning::In ? 1 : 0;
    }
    LayoutCount size(1);
    for (const auto& [free, pinned] : freeAndPinned) {
        size = size * countLayouts(free, pinned);
    }
    return size;
}

/// The point that gains most for its cost on one of the layouts, among those that leave room for `least`.
std::optional<DftPlan> bestNewPoint(Ledger& ledger, const std::vector<Layout>& layouts, const Layout& least,
                                    std::size_t mostTried) {
    const LayoutSpace& space = ledger.setup().space;
    const SearchRequest& request = ledger.setup().request;
    std::optional<DftPlan> best;
    double bestGain = 0;
    for (const Layout& layout : layouts) {
        DftPlan plan = space.points;
        plan.chains = space.namesOf(layout);
        const double before = ledger.evaluator().evaluate(layout, request.context.objective).testability;
        for (const TestPoint& point :
             likelyTestPoints(*space.original, ledger.evaluator(), plan, mostTried)) {
            const auto rated = ledger.isStopped()
                                   ? std::nullopt
                                   : ratePlan(*space.original, withPoint(plan, point), request.context);
            if (!rated) {
                continue;
            }
            LayoutSpace widened{.basis = space.basis, .pointCosts = rated->costs};
            widened.pointCosts.addedArea -= space.areaOf(layout);
            widened.pointCosts.addedPins -= pinsForChains(layout.size());
            const std::optional<Bounds> bounds = boundsFor(widened, request.limits);
            const double gain = gainForCost(rated->by(request.context.objective).testability - before,
                                            space.costsOf(layout), rated->costs);
            if (gain > bestGain && bounds && space.fits(least, *bounds)) {
                bestGain = gain;
                best = rated->plan;
            }
            ledger.setup().onProgress();
        }
    }
    return best;
}

} // namespace

SearchRun::SearchRun(const SearchRequest& request, LayoutSpace space, Layout least, std::stop_token stop,
                     const SearchProgress& progress)
    : m_request(request), m_least(std::move(least)), m_stop(std::move(stop)), m_progress(progress),
      m_goal(request.target), m_random(request.seed), m_archive(m_goal, space.registers.size()),
      m_nextReport(std::chrono::steady_clock::now()) {
    open(std::move(space));
    describeSpace();
}

std::optional<SearchResult> SearchRun::run(Diagnostics& diagnostics) && {
    const bool mustExhaust = m_request.method == SearchMethod::Exhaustive;
    const std::uint64_t most = layoutsIn(
        (mustExhaust ? secondsToExhaust : secondsByDefault) * m_request.effort, m_ledger->evaluator());
    std::optional<std::uint64_t> count;
    if (mustExhaust || (m_request.method == SearchMethod::Auto && m_request.mayExhaust)) {
        count = countWithin(m_space, m_ledger->setup().limits, most, m_stop);
    }
    if (mustExhaust && !count && !m_stop.stop_requested()) {
        diagnostics.error(
            m_space.original->location(),
            Text::tr("an exhaustive search is too large: there are %1 layouts, and the limits leave "
                     "more than the %2 that can be tried")
                .arg(m_result.space.toString())
                .arg(most),
            Text::tr("Use the default search, or limit the registers, the chains or the area."));
        return std::nullopt;
    }
    const std::uint64_t budget = heuristicBudget();
    m_planned = count.value_or(budget) + (m_request.addsTestPoints ? 2 * budget : 0);
    count ? exhaust() : searchHeuristically(budget);
    if (m_request.addsTestPoints) {
        addTestPoints(2 * budget);
    }
    m_result.wasStopped = m_stop.stop_requested();
    m_result.isProven = count && !m_result.wasStopped && !m_request.addsTestPoints;
    m_ledger->completeArchive();
    m_archive.describe(m_space, m_result);
    m_result.sample = m_archive.sample(m_space);
    return std::move(m_result);
}

void SearchRun::open(LayoutSpace space) {
    if (m_ledger) {
        m_ledger->completeArchive();
        m_spentBefore += m_ledger->spent();
    }
    m_space = std::move(space);
    m_ledger.emplace(Ledger::Setup{m_space, boundsFor(m_space, m_request.limits).value(), m_request,
                                   m_archive, m_stop, [this] { reportProgress(); }});
    m_ledger->begin(m_least);
}

void SearchRun::describeSpace() {
    m_result.objective = m_request.context.objective;
    m_result.limits = m_request.limits;
    m_result.space = sizeOf(m_space);
    m_result.unscanned = {m_space.points, m_ledger->evaluator().evaluate({}, Measure::Paper),
                          m_ledger->evaluator().evaluate({}, Measure::Data), m_space.costsOf({})};
    Layout full(m_space.domainCount);
    Layout finest;
    Layout smallest = m_least;
    for (const RegisterId id : m_space.registers.ids()) {
        const ScanCandidate& candidate = m_space.registers[id];
        full[candidate.domain].push_back(id);
        finest.push_back({id});
        if (m_least.empty() && candidate.pinning == Pinning::Free &&
            (smallest.empty() || candidate.area < m_space.areaOf(smallest))) {
            smallest = {{id}};
        }
    }
    m_result.fullScanCosts = m_space.costsOf(full);
    m_result.finestScanCosts = m_space.costsOf(finest);
    m_result.smallestScanCosts = m_space.costsOf(smallest);
}

std::uint64_t SearchRun::heuristicBudget() {
    constexpr double fewest = 200;
    constexpr double most = 30'000;
    const auto affordable = static_cast<double>(layoutsIn(secondsByDefault, m_ledger->evaluator()));
    const double usual = std::clamp(std::min(affordable, m_result.space.toDouble() / 4), fewest, most);
    return static_cast<std::uint64_t>(std::clamp(usual * m_request.effort, 1.0, 1e15));
}

void SearchRun::exhaust() {
    constexpr std::size_t atOnce = 1024;
    LayoutEnumerator layouts(m_space, m_ledger->setup().limits);
    while (!layouts.isAtEnd() && !m_ledger->isStopped()) {
        std::vector<Layout> batch;
        while (batch.size() < atOnce && layouts.next()) {
            batch.push_back(layouts.layout());
        }
        m_ledger->rateOnce(std::move(batch));
    }
}

void SearchRun::searchHeuristically(std::uint64_t budget) {
    const Allowance allowance(*m_ledger, budget);
    const auto quest = [&](const Goal& goal, const Bounds& bounds, std::uint64_t parts) {
        return Quest{*m_ledger, m_space, goal, bounds, m_least, m_random, allowance.part(parts)};
    };
    const Bounds& limits = m_ledger->setup().limits;
    void (*search)(const Quest&) = improveLocally;
    if (m_request.method == SearchMethod::Greedy) {
        search = searchGreedily;
    } else if (m_request.method == SearchMethod::Anneal) {
        search = searchByAnnealing;
    } else if (m_request.method == SearchMethod::Genetic) {
        search = searchGenetically;
    } else {
        surveyLayouts(quest(m_goal, limits, 1));
    }
    const std::vector<Bounds> cells = m_request.coversFront ? cellsOfMap() : std::vector<Bounds>();
    search(quest(m_goal, limits, cells.empty() ? 1 : 4));
    for (std::size_t done = 0; done < cells.size() && allowance.left() > 0; ++done) {
        search(quest({}, cells[done], cells.size() - done));
    }
}

std::vector<Bounds> SearchRun::cellsOfMap() const {
    const MapAxes axes = defaultAxes({.fullScanCosts = m_result.fullScanCosts,
                                      .smallestScanCosts = m_result.smallestScanCosts,
                                      .finestScanCosts = m_result.finestScanCosts,
                                      .limits = m_request.limits});
    std::vector<Bounds> cells;
    SearchLimits limits = m_request.limits;
    for (const double pinLimit : axes.pinLimits) {
        for (const double areaLimit : axes.areaLimits) {
            limits.pinOverhead = pinLimit;
            limits.areaOverhead = areaLimit;
            if (const auto bounds = boundsFor(m_space, limits); bounds && m_space.fits(m_least, *bounds)) {
                cells.push_back(*bounds);
            }
        }
    }
    return cells;
}

// Points change the graph, so they come one at a time, and the chains are searched again after each.
void SearchRun::addTestPoints(std::uint64_t budget) {
    const std::uint64_t ofRound = budget / mostTestPoints;
    const std::size_t mostTried = std::max<std::size_t>(24, ofRound / 4 / layoutsPerTestPoint);
    for (std::uint64_t round = 0; round < mostTestPoints && !m_ledger->isStopped(); ++round) {
        // Short of a target, a point must add to the best layout; past it, it may replace some scan.
        std::vector<Layout> layouts{m_archive.best().trial.layout};
        const bool isShort = m_goal.hasTarget() && !m_goal.isReachedBy(m_archive.best().trial.figures);
        if (!isShort && layouts.front() != m_least &&
            (m_goal.hasTarget() || m_ledger->setup().limits != Bounds())) {
            layouts.push_back(m_least);
        }
        const std::optional<DftPlan> plan = bestNewPoint(*m_ledger, layouts, m_least, mostTried);
        if (!plan) {
            return;
        }
        Diagnostics none;
        LayoutSpace widened =
            makeLayoutSpace(*m_space.original, *plan, m_request.context.costs, none).value();
        widened.registers = m_space.registers;
        open(std::move(widened));
        m_ledger->rate({layouts.front()});
        searchHeuristically(ofRound / 2);
    }
}

void SearchRun::reportProgress() {
    const auto start = std::chrono::steady_clock::now();
    if (!m_progress || start < m_nextReport) {
        return;
    }
    m_ledger->completeArchive();
    m_archive.describe(m_space, m_result);
    const auto spent = static_cast<double>(m_spentBefore + m_ledger->spent());
    m_progress(std::min(1.0, spent / static_cast<double>(m_planned)), m_result);
    // Snapshots of a large front are dear, and must not take most of the time.
    const auto end = std::chrono::steady_clock::now();
    m_nextReport = end + std::max<std::chrono::steady_clock::duration>(betweenReports, 4 * (end - start));
}

} // namespace dftlens
