#pragma once

// The heuristic searches. Each tries layouts through the ledger, whose archive keeps what they find.

#include "core/base/random.h"
#include "core/search/ledger.h"

namespace dftlens {

/// One run of a method: the whole search, or one cell of the map.
struct Quest {
    Ledger& ledger;
    const LayoutSpace& space;
    Goal goal;
    Bounds bounds;
    const Layout& least; ///< The pinned registers alone. It is within the bounds.
    Random& random;
    Allowance allowance;
};

/// Adds the register with the best gain for its area, until none gains.
void searchGreedily(const Quest& quest);
void searchByAnnealing(const Quest& quest);
void searchGenetically(const Quest& quest);

/// The first half of the default: ranks the registers, starting from those that break the loops, and tries
/// the best of them in every number and with every number of chains.
void surveyLayouts(const Quest& quest);
/// The second half: local moves from the best layout known within the bounds, and a jolt whenever they stall.
void improveLocally(const Quest& quest);

} // namespace dftlens
