#include "app/common/child_process.h"
#include "core/diagram/schematic.h"
#include "core/flow/views.h"
#include "tests/bench/bench.h"
#include "tests/support/circuits.h"
#include "tests/support/random_datapath.h"
#include "tests/support/test_files.h"

namespace dftlens::bench {

void measureLayout() {
    using enum test::DatapathStyle;
    for (const auto& [name, shape] : {std::pair("pipeline", test::DatapathShape{167, 333, Pipeline}),
                                      std::pair("shared units", test::DatapathShape{130, 85, SharedUnits}),
                                      std::pair("random wiring", test::DatapathShape{167, 333, Anything})}) {
        Random random(1);
        const Circuit circuit = test::circuitOf(test::randomDatapath(random, shape));
        Diagnostics diagnostics;
        const Seconds time = timeOf(3, [&] { drawSchematic(circuit, {}, runChildProcess, {}, diagnostics); });
        if (!diagnostics.entries().empty()) {
            throw std::runtime_error(diagnostics.toText().render());
        }
        report("place and route " + std::to_string(countElements(circuit)) + " elements, " + name, time, "s",
               1);
    }
}

void measureStart() {
    const test::ScratchFolder folder;
    for (const std::string example : {"nl3.dp", "diffeq.dp"}) {
        const std::vector<std::string> arguments{test::sourcePath("resources/examples/" + example),
                                                 "--screenshot", folder.path("window.png")};
        report("start, show " + example + ", save a screenshot and exit",
               timeOf(5, [&] { runProgram("dftlens", arguments); }), "s", 0.5);
    }
}

} // namespace dftlens::bench
