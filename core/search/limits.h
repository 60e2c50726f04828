#pragma once

// From the user's limits to bounds on the chains.

#include "core/search/layout_space.h"
#include "core/search/search.h"

namespace dftlens {

/// With room for the rounding of a limit that was typed in per cent.
bool isWithin(double overhead, double limit);

/// What the test points leave for the chains; nothing if they pass a limit by themselves.
std::optional<Bounds> boundsFor(const LayoutSpace& space, const SearchLimits& limits);

/// False, with errors, for a name that is unknown or pinned both ways.
bool pinRegisters(LayoutSpace& space, const SearchLimits& limits, Diagnostics& diagnostics);

/// The cheapest layout that the pinned registers allow. Nothing, with an error for each limit that it passes.
std::optional<Layout> leastLayout(const LayoutSpace& space, const SearchLimits& limits,
                                  Diagnostics& diagnostics);

} // namespace dftlens
