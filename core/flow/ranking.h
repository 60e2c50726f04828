#pragma once

#include "core/marking/marking.h"

namespace dftlens {

/// From worst to best.
enum class Verdict : std::uint8_t { Neither, Uncontrollable, Unobservable, Partly, Testable, Unrated };

Verdict verdictOf(const PortRating& rating);
Text describe(Verdict verdict);

/// `0.266`, "4/8 bits" for a port whose rated bits are partly marked, or "no mark".
Text describeValue(const PortRating& rating, Pass pass);

struct RankedPort {
    PortId port;
    PortRating rating;
};

/// The ports that the measure rates, worst first.
std::vector<RankedPort> rankPorts(const MarkedCircuit& marked);

/// By verdict, then by the number of untestable bits, then by value.
void sortWorstFirst(std::vector<RankedPort>& ports);

} // namespace dftlens
