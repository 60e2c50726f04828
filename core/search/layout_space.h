#pragma once

// Scan layouts as the searches see them: numbers in place of names.

#include "core/scan/costs.h"

namespace dftlens {

/// Registers are numbered in natural name order.
using RegisterId = Id<struct RegisterTag>;
using Chain = std::vector<RegisterId>;
/// No chain is empty.
using Layout = std::vector<Chain>;

std::uint32_t registersIn(const Layout& layout);

enum class Pinning : std::uint8_t { Free, In, Out };

struct ScanCandidate {
    ElementId element;
    std::uint32_t bits = 0;
    double area = 0;          ///< What scanning it adds.
    std::uint32_t domain = 0; ///< Only registers of one domain may share a chain.
    Pinning pinning = Pinning::Free;
};

/// Limits on the chains alone.
struct Bounds {
    static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

    double area = std::numeric_limits<double>::infinity();
    std::uint32_t registers = none;
    std::uint32_t chains = none;
    std::uint32_t chainBits = none;

    bool operator==(const Bounds&) const = default;
};

/// The layouts of one circuit with one set of test points.
struct LayoutSpace {
    const Circuit* original = nullptr;
    DftPlan points; ///< It has no chains.
    CostBasis basis;
    Costs pointCosts;
    IdVector<RegisterId, ScanCandidate> registers;
    std::uint32_t domainCount = 0;

    [[nodiscard]] const std::string& nameOf(RegisterId id) const {
        return (*original)[registers[id].element].name;
    }
    [[nodiscard]] std::vector<RegisterId> withPinning(Pinning pinning) const;
    /// Invalid for an element that is no register.
    [[nodiscard]] IdVector<ElementId, RegisterId> registersByElement() const;
    [[nodiscard]] IdVector<RegisterId, bool> membersOf(const Layout& layout) const;
    [[nodiscard]] std::uint32_t bitsOf(const Chain& chain) const;
    [[nodiscard]] double areaOf(const Layout& layout) const;
    [[nodiscard]] Costs costsOf(const Layout& layout) const;
    [[nodiscard]] bool fits(const Layout& layout, const Bounds& bounds) const;
    [[nodiscard]] std::vector<ChainNames> namesOf(const Layout& layout) const;
};

/// A layout's se, and two pins for each chain.
constexpr std::uint32_t pinsForChains(std::size_t chains) {
    return chains == 0 ? 0 : static_cast<std::uint32_t>(1 + 2 * chains);
}

/// With the test points and the rule on clocks of `kept`. Fails if a point names no port.
std::optional<LayoutSpace> makeLayoutSpace(const Circuit& original, const DftPlan& kept,
                                           const CostTable& table, Diagnostics& diagnostics);

} // namespace dftlens
