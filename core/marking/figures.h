#pragma once

#include "core/marking/mark.h"

namespace dftlens {

/// A circuit's figures (equation 2 of Strnadel 2006), each from 0 to 1.
struct Figures {
    double controllability = 0;
    double observability = 0;
    double testability = 0;
    double testableRatio = 0;
    std::uint64_t ratedBits = 0;
    std::uint64_t testableBits = 0;
};

Figures computeFigures(const PortGraph& graph, const PerPass<Marks>& marks, Measure measure);

/// The marks of a port's virtual ports, taken together.
struct PortRating {
    std::uint32_t ratedBits = 0;    ///< Those that the measure counts.
    std::uint32_t testableBits = 0; ///< Rated, and marked in both passes.
    PerPass<std::uint32_t> markedBits;
    PerPass<std::uint32_t> markedRatedBits;
    PerPass<double> logValue;       ///< Of the mean over all bits, with unmarked ones as 0.
    double logTestability = noMark; ///< Likewise, of controllability times observability.
};

PortRating ratePort(const PortGraph& graph, const PerPass<Marks>& marks, Measure measure, PortId port);

} // namespace dftlens
