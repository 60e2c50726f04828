#pragma once

#include "core/base/diagnostic.h"

#include <stop_token>

namespace dftlens {

struct GeneratorOptions {
    static constexpr std::uint32_t mostOfAKind = 1'000'000;

    std::uint32_t registers = 6; ///< From 1 to mostOfAKind, like the units.
    std::uint32_t units = 3;     ///< Muxes and pins come on top.
    std::uint32_t width = 8;     ///< From 1 to widestPort.
    std::uint64_t seed = 1;
};

/// The .dp text of a datapath whose registers R1, R2, … share its units through muxes. Every element lies on
/// a way from an input to an output. Options outside their limits are a mistake of the caller.
std::string generateDatapath(const GeneratorOptions& options);

struct EvolvedDatapath {
    std::string text;
    double testability = 0;       ///< The data testability that it has, with free controls.
    std::uint64_t candidates = 0; ///< How many wirings were marked.
};

/// The same, rewired until its data testability is near the wanted one, from 0 to 1. If it stays far off, a
/// warning says so. When stopped, it gives the nearest so far, with no warning.
EvolvedDatapath evolveDatapath(const GeneratorOptions& options, double testability,
                               const std::stop_token& stop, Diagnostics& diagnostics);

} // namespace dftlens
