#pragma once

// What the scan command says, and its JSON. Keys may be added, but never renamed or removed.

#include "core/flow/json_writer.h"
#include "core/scan/register_graph.h"
#include "core/search/moves.h"
#include "core/search/scan_map.h"

namespace dftlens {

/// The fewest registers that break the loops of the register graph, in one chain for each clock.
struct ClassicalAnswer {
    SelfLoops selfLoops = SelfLoops::Counted;
    std::vector<std::string> registers;
    bool isProven = true;
    RatedLayout layout;
};

struct ScanReport {
    SearchResult result;
    std::optional<ScanMap> map;
    std::vector<ClassicalAnswer> classical; ///< With self-loops counted, then ignored.
    std::uint32_t registers = 0;
};

/// With a map if the request covers the front.
ScanReport makeScanReport(const Circuit& original, const SearchRequest& request, SearchResult result);

void writeScanJson(JsonWriter& json, const Circuit& original, const ScanReport& report);

/// Members of the object that is being written.
void writeCostMembers(JsonWriter& json, const Costs& costs);
void writeRemedyJson(JsonWriter& json, const Circuit& original, const Move& remedy);

} // namespace dftlens
