#include "app/gui/plan_editor.h"
#include "tests/app/window_driver.h"
#include "tests/bench/bench.h"
#include "tests/support/test_files.h"

#include <QCoreApplication>

namespace dftlens::bench {

void measureClick() {
    const test::ScratchFolder folder;
    for (const auto& [name, path, target] :
         {std::tuple("Diffeq", test::sourcePath("resources/examples/diffeq.dp"), "R3"),
          std::tuple("10000 elements", folder.write("large.dp", pipelineText(10000)), "R1500")}) {
        test::WindowDriver driver;
        driver.open(path);
        const ElementId element = (*driver.view()->scene().circuit)[driver.port(target)].element;
        const auto click = [&] {
            const auto before = driver.view()->scene().circuit;
            driver.window().editor().toggleScanAt(before->mainPort(element));
            while (driver.view()->scene().circuit == before) {
                QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
            }
            driver.view()->repaint();
        };
        report(std::string(name) + ": from a click to the new colours, painted",
               1000 * timeOf(21, click, [&] { driver.settle(); }), "ms", 50);
    }
}

} // namespace dftlens::bench
