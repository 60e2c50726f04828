#include "core/flow/analysis.h"
#include "core/flow/views.h"
#include "core/marking/marker.h"
#include "core/scan/dft_plan.h"
#include "tests/bench/bench.h"
#include "tests/support/circuits.h"
#include "tests/support/random_datapath.h"
#include "tests/support/test_files.h"

#include <sstream>

namespace dftlens::bench {
namespace {

/// Wired at random over the whole circuit, which is the worst case for the cache.
Circuit sharedUnitsOf(std::uint32_t elements) {
    Random random(1);
    return test::circuitOf(
        test::randomDatapath(random, {elements / 3, elements / 9, test::DatapathStyle::SharedUnits}));
}

} // namespace

std::string pipelineText(std::uint32_t elements) {
    Random random(1);
    const std::uint32_t stages = elements / 3;
    std::ostringstream text;
    text << "clock clk\ninput R0 8\ninput x 8\noutput out 8 = R" << stages << '\n';
    for (std::uint32_t stage = 1; stage <= stages; ++stage) {
        const std::uint32_t back = random.between(2, 6);
        text << "mux M" << stage << " 8 in0=R" << stage - 1 << " in1=R"
             << std::min(stages, stage + random.below(6)) << '\n';
        text << "add A" << stage << " 8 a=M" << stage
             << " b=" << (stage > back ? "R" + std::to_string(stage - back) : "x") << '\n';
        text << "reg R" << stage << " 8 d=A" << stage << '\n';
    }
    return text.str();
}

void measureScaling() {
    constexpr std::uint32_t million = 1000000;
    for (const auto& [size, isPipeline] :
         {std::pair(million / 100, true), std::pair(million / 10, true), std::pair(million, true),
          std::pair(million / 10, false), std::pair(million, false)}) {
        const auto circuit = std::make_shared<const Circuit>(isPipeline ? test::circuitOf(pipelineText(size))
                                                                        : sharedUnitsOf(size));
        const std::string name = std::to_string(countElements(*circuit)) +
                                 (isPipeline ? " elements, pipeline" : " elements, random wiring");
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
        report(name + ": both scales, free and driven", timeOf(1, [&] { analyze(circuit, {}); }), "s");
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
