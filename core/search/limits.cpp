#include "core/search/limits.h"

#include "core/scan/decimal.h"
#include "core/scan/resolved_plan.h"
#include "core/search/packing.h"

namespace dftlens {
namespace {

constexpr double rounding = 1e-12;

} // namespace

bool isWithin(double overhead, double limit) {
    return overhead <= limit + rounding;
}

std::optional<Bounds> boundsFor(const LayoutSpace& space, const SearchLimits& limits) {
    Bounds bounds{.registers = limits.registers.value_or(Bounds::none),
                  .chains = limits.chains.value_or(Bounds::none),
                  .chainBits = limits.chainBits.value_or(Bounds::none)};
    const Costs ofOne = space.basis.with(1, 1, 0);
    if (limits.areaOverhead) {
        bounds.area = (*limits.areaOverhead + rounding) / ofOne.areaOverhead - space.pointCosts.addedArea;
    }
    if (limits.pinOverhead) {
        const double pins = (*limits.pinOverhead + rounding) / ofOne.pinOverhead - space.pointCosts.addedPins;
        if (pins < 0) {
            return std::nullopt;
        }
        bounds.chains = static_cast<std::uint32_t>(std::clamp<double>((pins - 1) / 2, 0, bounds.chains));
    }
    return bounds.area >= 0 ? std::optional(bounds) : std::nullopt;
}

bool pinRegisters(LayoutSpace& space, const SearchLimits& limits, Diagnostics& diagnostics) {
    const Circuit& circuit = *space.original;
    const std::size_t errorsBefore = diagnostics.errorCount();
    const NameLookup names(circuit);
    const IdVector<ElementId, RegisterId> ids = space.registersByElement();
    const auto pin = [&](const std::string& name, Pinning pinning) {
        for (const ElementId part : resolveRegister(circuit, names, name, diagnostics)) {
            Pinning& own = space.registers[ids[part]].pinning;
            if (own != Pinning::Free && own != pinning) {
                diagnostics.error(circuit.locationOf(part),
                                  Text::tr("'%1' is pinned both in and out").arg(circuit[part].name));
            }
            own = pinning;
        }
    };
    for (const std::string& name : limits.pinnedIn) {
        pin(name, Pinning::In);
    }
    for (const std::string& name : limits.pinnedOut) {
        pin(name, Pinning::Out);
    }
    return diagnostics.errorCount() == errorsBefore;
}

std::optional<Layout> leastLayout(const LayoutSpace& space, const SearchLimits& limits,
                                  Diagnostics& diagnostics) {
    Layout least = packPinned(space, limits.chainBits.value_or(Bounds::none));
    const Costs costs = space.costsOf(least);
    const std::size_t errorsBefore = diagnostics.errorCount();
    const auto refuse = [&](Text cause) {
        diagnostics.error(space.original->location(),
                          Text::tr("no layout meets the limits: %1").arg(std::move(cause)),
                          Text::tr("Raise the limit, or keep fewer registers and test points."));
    };
    if (limits.areaOverhead && !isWithin(costs.areaOverhead, *limits.areaOverhead)) {
        refuse(Text::tr("the pinned registers and the test points add %1 of area, and the limit is %2")
                   .arg(formatPercent(costs.areaOverhead))
                   .arg(formatPercent(*limits.areaOverhead)));
    }
    if (limits.pinOverhead && !isWithin(costs.pinOverhead, *limits.pinOverhead)) {
        refuse(Text::tr("the pinned registers and the test points add %1 of pins, and the limit is %2")
                   .arg(formatPercent(costs.pinOverhead))
                   .arg(formatPercent(*limits.pinOverhead)));
    }
    if (limits.registers && registersIn(least) > *limits.registers) {
        refuse(Text::tr("the number of pinned registers is %1, and the limit is %2")
                   .arg(registersIn(least))
                   .arg(*limits.registers));
    }
    if (limits.chains && least.size() > *limits.chains) {
        refuse(Text::tr("the number of chains that the pinned registers need is %1, and the limit is %2")
                   .arg(least.size())
                   .arg(*limits.chains));
    }
    for (const RegisterId id : space.withPinning(Pinning::In)) {
        if (limits.chainBits && space.registers[id].bits > *limits.chainBits) {
            refuse(Text::tr(
                       "the pinned register '%1' has a width of %2, and the limit on a chain's length is %3")
                       .arg(space.nameOf(id))
                       .arg(space.registers[id].bits)
                       .arg(*limits.chainBits));
        }
    }
    return diagnostics.errorCount() == errorsBefore ? std::optional(std::move(least)) : std::nullopt;
}

} // namespace dftlens
