#include "core/search/search.h"

#include "core/scan/decimal.h"
#include "core/search/limits.h"
#include "core/search/search_run.h"

namespace dftlens {
namespace {

void warnOfMissedTarget(const Circuit& original, const SearchTarget& target, const SearchResult& result,
                        Diagnostics& diagnostics) {
    const Figures& figures = result.best.by(result.objective);
    const bool isRatio = target.figure == SearchTarget::Figure::TestableRatio;
    Text cause = result.isProven
                     ? Text::tr("no layout within the limits reaches the target of %1; the nearest has %2")
                     : Text::tr("no layout that was tried reaches the target of %1; the nearest has %2");
    diagnostics.warn(original.location(),
                     std::move(cause)
                         .arg(formatDecimal(target.least))
                         .arg(formatDecimal(isRatio ? figures.testableRatio : figures.testability, 4)));
}

} // namespace

std::optional<SearchResult> searchLayouts(const Circuit& original, const SearchRequest& request,
                                          const std::stop_token& stop, const SearchProgress& progress,
                                          Diagnostics& diagnostics) {
    std::optional<LayoutSpace> space =
        makeLayoutSpace(original, request.kept, request.context.costs, diagnostics);
    if (!space || !pinRegisters(*space, request.limits, diagnostics)) {
        return std::nullopt;
    }
    std::optional<Layout> least = leastLayout(*space, request.limits, diagnostics);
    if (!least) {
        return std::nullopt;
    }
    std::optional<SearchResult> result =
        SearchRun(request, std::move(*space), std::move(*least), stop, progress).run(diagnostics);
    if (result && !result->reachesTarget && !result->wasStopped) {
        warnOfMissedTarget(original, *request.target, *result, diagnostics);
    }
    return result;
}

} // namespace dftlens
