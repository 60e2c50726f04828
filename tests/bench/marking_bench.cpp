#include "core/flow/analysis.h"
#include "core/flow/views.h"
#include "core/marking/marker.h"
#include "core/scan/dft_plan.h"
#include "tests/bench/bench.h"
#include "tests/support/circuits.h"
#include "tests/support/random_datapath.h"
#include "tests/support/test_files.h"

namespace dftlens::bench {
namespace {

/// A pipeline with feedback, scanned so that the waves reach all of it.
Circuit pipelineOf(std::uint32_t elements, bool isVaried) {
    Random random(1);
    const Circuit plain = test::circuitOf(test::randomDatapath(
        random, {elements / 3, elements * 2 / 3, test::DatapathStyle::Pipeline, 8, isVaried}));
    Diagnostics diagnostics;
    return *applyPlan(plain, {fullScanChains(plain)}, diagnostics);
}

} // namespace

void measureScaling() {
    constexpr std::uint32_t million = 1000000;
    for (const auto& [size, isVaried] : {std::pair(10000U, false), std::pair(100000U, false),
                                         std::pair(million, false), std::pair(100000U, true)}) {
        const auto circuit = std::make_shared<const Circuit>(pipelineOf(size, isVaried));
        const std::string name =
            std::to_string(countElements(*circuit)) + (isVaried ? " sliced elements" : " elements");
        takePeakMegabytes();
        Figures figures;
        report(name + ": graph, waves and figures",
               timeOf(3,
                      [&] {
                          figures = markCircuit(buildPortGraph(*circuit, Controls::Free), Measure::Data,
                                                Tracing::Off)
                                        .figures;
                      }),
               "s", size == million ? 1 : 0);
        report(name + ": testable bits", 100 * figures.testableRatio, "%");
        report(name + ": both scales, free and driven", timeOf(3, [&] { analyze(circuit, {}); }), "s");
        report(name + ": peak memory, with the circuit", takePeakMegabytes(), "MB",
               size == million ? 1024 : 0);
    }
}

void measureSmallRun() {
    constexpr int runs = 20000;
    const Circuit diffeq = test::circuitFromFile(test::sourcePath("resources/examples/diffeq.dp"));
    for (const auto& [name, chains] :
         {std::pair("no scan", std::vector<ChainNames>()), std::pair("full scan", fullScanChains(diffeq))}) {
        Diagnostics diagnostics;
        const PortGraph graph = buildPortGraph(*applyPlan(diffeq, {chains}, diagnostics), Controls::Free);
        Marker marker;
        const Seconds time = timeOf(5, [&] {
            for (int run = 0; run < runs; ++run) {
                marker.run(graph, graph.dataTotals);
                computeFigures(graph, marker.marks(), Measure::Data);
            }
        });
        report(std::string("Diffeq, ") + name + ": one run of waves and figures", time / runs * 1e6, "us",
               20);
    }
}

} // namespace dftlens::bench
