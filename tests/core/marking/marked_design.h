#pragma once

#include "core/marking/marking.h"
#include "core/scan/dft_plan.h"

namespace dftlens::test {

/// A circuit under a plan, marked on both scales, and asked by name.
struct MarkedDesign {
    explicit MarkedDesign(const Circuit& original, const DftPlan& plan = {},
                          Controls controls = Controls::Free);

    [[nodiscard]] MarkedCircuit marked() const { return {circuit, graph, paper}; }
    /// Throws if there is no such port.
    [[nodiscard]] PortId port(const std::string& name) const;
    /// One letter a bit, highest first: `c` controllable, `o` observable, `T` both, `-` neither.
    [[nodiscard]] std::string bits(const std::string& name) const;
    /// The paper's mark of the port's lowest bits.
    [[nodiscard]] const Mark& mark(Pass pass, const std::string& name) const;

    Circuit circuit;
    PortGraph graph;
    Marking paper;
    Marking data;
};

} // namespace dftlens::test
