#pragma once

// The searches behind the plots, derived from the one in the form.

#include "core/search/search.h"

namespace dftlens {

/// What the map, the front and the distribution come from. Area and pins are their axes, and so no limits.
SearchRequest requestForMap(SearchRequest request);

/// One for each method.
std::vector<SearchRequest> requestsToCompare(SearchRequest request, bool canExhaust);

/// Whether two forms lead to the same map.
bool sharesMap(const SearchRequest& a, const SearchRequest& b);

} // namespace dftlens
