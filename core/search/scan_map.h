#pragma once

// The best layout for each pair of limits (Table 7 and Fig. 9 of Strnadel 2006).

#include "core/search/search.h"

namespace dftlens {

/// Overheads as fractions, rising.
struct MapAxes {
    std::vector<double> pinLimits;  ///< The rows.
    std::vector<double> areaLimits; ///< The columns.
};

struct ScanMap {
    MapAxes axes;
    /// By row, then column. Where nothing fits, the result's `unscanned`.
    std::vector<std::vector<RatedLayout>> cells;
};

/// Round numbers from the cheapest layout to full scan: about 5 columns, and up to 7 rows.
MapAxes defaultAxes(const SearchResult& result);

/// No cell is worse than the one above it or left of it. Search with SearchRequest::coversFront.
ScanMap buildScanMap(const SearchResult& result, MapAxes axes);
inline ScanMap buildScanMap(const SearchResult& result) {
    return buildScanMap(result, defaultAxes(result));
}

} // namespace dftlens
