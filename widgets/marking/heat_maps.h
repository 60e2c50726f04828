#pragma once

// The marking, as colours on the schematic.

#include "core/flow/analysis.h"
#include "widgets/schematic/overlay.h"

namespace dftlens {

enum class HeatOf : std::uint8_t { Controllability, Observability, Both };
enum class HeatScale : std::uint8_t { Linear, Logarithmic, Rank };

struct HeatChoice {
    HeatOf of = HeatOf::Both;
    HeatScale scale = HeatScale::Linear;
};

/// Places values on the colour scale.
class HeatLevels {
public:
    HeatLevels() = default;
    HeatLevels(const MarkedCircuit& marked, HeatChoice choice);

    [[nodiscard]] double levelOf(double logValue) const;
    [[nodiscard]] std::vector<Legend::Tick> ticks() const;

private:
    [[nodiscard]] double logarithmicEnd() const;

    HeatScale m_scale = HeatScale::Linear;
    std::vector<double> m_sorted; ///< A sample of the marked values.
};

/// Both values on a linear scale, unless nearly all ports would then look alike.
HeatChoice fittingHeat(const MarkedCircuit& marked);

HeatMap heatOfMarks(const std::shared_ptr<const Analysis>& analysis, Measure measure, HeatChoice choice);

/// The marks of the paper's trace as they stand after `step`.
HeatMap heatAfterStep(const std::shared_ptr<const Analysis>& analysis, std::uint32_t step, HeatScale scale);

} // namespace dftlens
