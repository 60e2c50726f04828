#include "widgets/explore/plot_requests.h"

#include <tuple>

namespace dftlens {

SearchRequest requestForMap(SearchRequest request) {
    request.method = SearchMethod::Auto;
    request.limits.areaOverhead.reset();
    request.limits.pinOverhead.reset();
    request.coversFront = true;
    return request;
}

std::vector<SearchRequest> requestsToCompare(SearchRequest request, bool canExhaust) {
    request.mayExhaust = false;
    std::vector<SearchRequest> requests;
    for (const SearchMethod method : {SearchMethod::Greedy, SearchMethod::Anneal, SearchMethod::Genetic,
                                      SearchMethod::Auto, SearchMethod::Exhaustive}) {
        request.method = method;
        if (canExhaust || method != SearchMethod::Exhaustive) {
            requests.push_back(request);
        }
    }
    return requests;
}

bool sharesMap(const SearchRequest& a, const SearchRequest& b) {
    const auto shapeOf = [](const SearchRequest& request) {
        const SearchLimits& limits = request.limits;
        return std::tie(limits.registers, limits.chains, limits.chainBits, limits.pinnedIn, limits.pinnedOut,
                        request.kept.mixesClocks, request.seed);
    };
    return shapeOf(a) == shapeOf(b);
}

} // namespace dftlens
