#pragma once

#include "core/marking/marking.h"

#include <stop_token>

namespace dftlens {

struct AnalysisOptions {
    Controls controls = Controls::Free;
    Tracing paperTrace = Tracing::Off;
    Tracing dataTrace = Tracing::Off;
    /// The driven figures double the work, so the window asks for them afterwards.
    bool comparesDriven = true;
};

/// All that the marking has to say of a circuit.
struct Analysis {
    std::shared_ptr<const Circuit> circuit;
    PortGraph graph;
    Marking paper;
    Marking data;
    /// What the figures would be if the controls followed their real drivers; empty unless that was compared.
    Figures drivenPaper;
    Figures drivenData;

    [[nodiscard]] MarkedCircuit by(Measure measure) const {
        return {*circuit, graph, measure == Measure::Paper ? paper : data};
    }

    /// The registers that are left out of the figures as control logic.
    [[nodiscard]] std::vector<std::string> controlRegisters() const;
    /// Which controls are in force, what that leaves out, and what the driven figure is, once that is known.
    [[nodiscard]] Text describeControls(std::optional<double> drivenTestability) const;
};

/// Null if it was stopped.
std::shared_ptr<const Analysis> analyze(std::shared_ptr<const Circuit> circuit,
                                        const AnalysisOptions& options, const std::stop_token& stop = {});

/// `0.597`
std::string formatFigure(double figure);
/// `95.9 %`; never `0 %` or `100 %` unless that is exact.
std::string formatShare(double share);

} // namespace dftlens
