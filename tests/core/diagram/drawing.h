#pragma once

#include "app/common/child_process.h"
#include "core/diagram/schematic.h"
#include "core/netlist/lookup.h"
#include "tests/support/circuits.h"
#include "tests/support/test_files.h"

#include <stdexcept>

namespace dftlens::test {

inline Circuit example(const std::string& name) {
    return circuitFromFile(sourcePath("resources/examples/" + name + ".dp"));
}

/// With Graphviz. Throws if there is a warning.
inline Diagram draw(const Circuit& circuit, const SchematicRequest& request = {}) {
    Diagnostics diagnostics;
    Diagram diagram = drawSchematic(circuit, request, runChildProcess, {}, diagnostics);
    if (!diagnostics.entries().empty()) {
        throw std::runtime_error(diagnostics.toText().render());
    }
    return diagram;
}

inline const Symbol& symbolNamed(const Diagram& diagram, const Circuit& circuit, const std::string& name) {
    const auto found =
        std::ranges::find(diagram.symbols, circuit[NameLookup(circuit).port(name)].element, &Symbol::element);
    if (found == diagram.symbols.end()) {
        throw std::runtime_error("no symbol for " + name);
    }
    return *found;
}

} // namespace dftlens::test
