#pragma once

#include "core/marking/obstacles.h"

namespace dftlens {

/// The answer to "Why?" for one pass and those bits of a port that fared alike.
struct Explanation {
    Pass pass = Pass::Control;
    Slice bits;
    bool isMarked = false;
    Text summary;

    /// With a mark: the rows from a primary pin to the port (Fig. 4 of Strnadel 2006).
    std::vector<RowId> rows;
    std::vector<Hop> path;
    std::vector<PortId> conditions;
    std::vector<Hop> conditionPaths; ///< How the conditions are set in their turn.

    /// With none: what is in the way.
    std::vector<Obstacle> obstacles;
};

/// One explanation for each pass, or two where the port is only partly marked. The marking must have its
/// trace.
std::vector<Explanation> explainPort(const MarkedCircuit& marked, PortId port);

/// Why a data port with no mark may be testable all the same; empty for any other port.
Text caveatFor(const MarkedCircuit& marked, const std::vector<Explanation>& explanations);

/// The wire or edge that a row crossed. The row must have a source.
Hop hopOf(const MarkedCircuit& marked, RowId row);

/// The sentences that follow the summary: the path and its conditions, or the obstacles.
std::vector<Text> detailsOf(const MarkedCircuit& marked, const Explanation& explanation);

} // namespace dftlens
