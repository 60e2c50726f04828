#pragma once

#include "core/scan/dft_plan.h"

#include <map>

namespace dftlens {

/// One line of the table of areas.
struct CostEntry {
    std::string_view key; ///< Stored in users' files, so it never changes.
    Text title;           ///< Says what is counted, such as "flip-flop, a bit".
    double gates = 0;     ///< The default, in gate equivalents.
};

std::span<const CostEntry> costEntries();

/// The user's areas, in gate equivalents.
struct CostTable {
    std::map<std::string, double, std::less<>> changed; ///< By key; all other entries have their defaults.

    [[nodiscard]] double gatesFor(std::string_view key) const;
    bool operator==(const CostTable&) const = default;
};

/// What a plan costs. Overheads are fractions of the original circuit's area and pins.
struct Costs {
    double addedArea = 0;
    double areaOverhead = 0;
    std::uint32_t addedPins = 0;
    double pinOverhead = 0;
    std::uint32_t shiftCycles = 0; ///< The bits of the longest chain.

    bool operator==(const Costs&) const = default;
};

/// Of a circuit that applyPlan has made: its test logic against all the rest.
Costs costsOf(const Circuit& withPlan, const CostTable& table);

/// In gate equivalents. Pins have no area, but for those of observation points.
double areaOf(const Circuit& circuit, ElementId element, const CostTable& table);

/// What scanning adds to a register's area.
double scanAreaOf(const Circuit& circuit, ElementId element, const CostTable& table);

/// An original circuit's area and pin bits, against which additions are measured.
struct CostBasis {
    double area = 0;
    std::uint32_t pins = 0;

    [[nodiscard]] Costs with(double addedArea, std::uint32_t addedPins, std::uint32_t shiftCycles) const;
};

CostBasis costBasisOf(const Circuit& circuit, const CostTable& table);

} // namespace dftlens
