#include "app/common/child_process.h"
#include "core/flow/design.h"
#include "core/search/scan_map.h"
#include "tests/bench/bench.h"
#include "tests/support/circuits.h"
#include "tests/support/test_files.h"

#include <cstdlib>
#include <iostream>

namespace dftlens::bench {
namespace {

struct MapTiming {
    Seconds time = 0;
    double layouts = 0;
};

MapTiming timeMap(const Circuit& circuit, std::uint32_t threads, int runs) {
    MapTiming timing;
    timing.time = timeOf(runs, [&] {
        Diagnostics diagnostics;
        const SearchResult result =
            searchLayouts(circuit, {.coversFront = true, .threads = threads}, {}, {}, diagnostics).value();
        buildScanMap(result);
        timing.layouts = static_cast<double>(result.evaluated);
    });
    return timing;
}

void measureMap(const std::string& name, const Circuit& circuit, int runs, Seconds target) {
    const MapTiming all = timeMap(circuit, 0, runs);
    report(name + ": " + std::to_string(static_cast<long>(all.layouts)) + " layouts and the map, all cores",
           all.time, "s", target);
    for (const std::uint32_t threads : {1U, 2U}) {
        const MapTiming timing = timeMap(circuit, threads, runs);
        report(name + (threads == 1 ? ": layouts on one thread" : ": layouts on two threads"),
               timing.layouts / timing.time, "a second");
    }
}

} // namespace

void measureSearch() {
    measureMap("Diffeq", test::circuitFromFile(test::sourcePath("resources/examples/diffeq.dp")), 5, 0.2);
    const char* folder = std::getenv("DFTLENS_DESIGNS");
    if (folder == nullptr) {
        std::cout << "picorv32 is skipped: set DFTLENS_DESIGNS to a folder that holds picorv32.v\n";
        return;
    }
    const OpenRequest request{{std::string(folder) + "/picorv32.v"}, {.top = "picorv32"}};
    Diagnostics diagnostics;
    std::optional<Design> design;
    report("picorv32: reading, through Yosys",
           timeOf(1, [&] { design = openDesign(request, runChildProcess, {}, diagnostics); }), "s");
    if (!design) {
        throw std::runtime_error(diagnostics.toText().render());
    }
    measureMap("picorv32", *design->original, 1, 5);
}

} // namespace dftlens::bench
