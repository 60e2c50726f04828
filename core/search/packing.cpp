#include "core/search/packing.h"

#include "core/base/random.h"

#include <queue>
#include <set>

namespace dftlens {
namespace {

struct DomainLoad {
    Chain members;
    std::uint64_t bits = 0;
    std::uint32_t chains = 0;
};

std::vector<DomainLoad> chooseRegisters(const LayoutSpace& space, std::span<const RegisterId> wanted,
                                        const Bounds& bounds) {
    std::vector<DomainLoad> domains(space.domainCount);
    std::uint32_t registers = 0;
    std::uint32_t chains = 0;
    double area = 0;
    const auto consider = [&](RegisterId id) {
        const ScanCandidate& candidate = space.registers[id];
        DomainLoad& domain = domains[candidate.domain];
        const bool needsChain =
            domain.bits + candidate.bits > std::uint64_t{domain.chains} * bounds.chainBits;
        const bool fits = registers < bounds.registers && area + candidate.area <= bounds.area &&
                          candidate.bits <= bounds.chainBits && (!needsChain || chains < bounds.chains);
        if (fits || candidate.pinning == Pinning::In) {
            domain.members.push_back(id);
            domain.bits += candidate.bits;
            domain.chains += needsChain ? 1 : 0;
            chains += needsChain ? 1 : 0;
            ++registers;
            area += candidate.area;
        }
    };
    std::ranges::for_each(space.withPinning(Pinning::In), consider);
    std::ranges::for_each(wanted, consider);
    return domains;
}

/// Each spare chain goes to the domain whose chains are longest.
void shareSpareChains(std::vector<DomainLoad>& domains, std::uint32_t mostChains) {
    std::priority_queue<std::pair<double, std::size_t>> longest;
    std::uint32_t chains = 0;
    const auto offer = [&](std::size_t index) {
        if (domains[index].chains < domains[index].members.size()) {
            longest.emplace(static_cast<double>(domains[index].bits) / domains[index].chains, index);
        }
    };
    for (std::size_t index = 0; index < domains.size(); ++index) {
        chains += domains[index].chains;
        offer(index);
    }
    for (; chains < mostChains && !longest.empty(); ++chains) {
        const std::size_t index = longest.top().second;
        longest.pop();
        ++domains[index].chains;
        offer(index);
    }
}

/// The widest register goes to the shortest chain, and so on. False if a pinned one finds no room.
bool fillChains(const LayoutSpace& space, DomainLoad& domain, std::uint32_t chainBits, Layout& layout) {
    std::set<std::pair<std::uint32_t, std::size_t>> byLength;
    for (std::uint32_t count = 0; count < domain.chains; ++count) {
        byLength.emplace(0, layout.size());
        layout.emplace_back();
    }
    std::ranges::sort(domain.members, {}, [&](RegisterId id) {
        return std::tuple(space.registers[id].pinning != Pinning::In, ~space.registers[id].bits, id);
    });
    for (const RegisterId id : domain.members) {
        const auto [bits, chain] = *byLength.begin();
        if (bits + space.registers[id].bits <= chainBits) {
            layout[chain].push_back(id);
            byLength.erase(byLength.begin());
            byLength.emplace(bits + space.registers[id].bits, chain);
        } else if (space.registers[id].pinning == Pinning::In) {
            return false;
        }
    }
    return true;
}

/// Each register goes to the fullest chain that has room.
Layout packInOrder(const LayoutSpace& space, const Chain& order, std::uint32_t chainBits) {
    Layout layout;
    std::set<std::tuple<std::uint32_t, std::uint32_t, std::size_t>> byDomainAndRoom;
    for (const RegisterId id : order) {
        const ScanCandidate& candidate = space.registers[id];
        auto found = byDomainAndRoom.lower_bound({candidate.domain, candidate.bits, 0});
        if (found == byDomainAndRoom.end() || std::get<0>(*found) != candidate.domain) {
            found =
                byDomainAndRoom.emplace(candidate.domain, std::max(chainBits, candidate.bits), layout.size())
                    .first;
            layout.emplace_back();
        }
        const auto [domain, room, chain] = *found;
        byDomainAndRoom.erase(found);
        byDomainAndRoom.emplace(domain, room - candidate.bits, chain);
        layout[chain].push_back(id);
    }
    return layout;
}

} // namespace

std::optional<Layout> packEvenly(const LayoutSpace& space, std::span<const RegisterId> wanted,
                                 const Bounds& bounds) {
    std::vector<DomainLoad> domains = chooseRegisters(space, wanted, bounds);
    shareSpareChains(domains, bounds.chains);
    Layout layout;
    for (DomainLoad& domain : domains) {
        if (!fillChains(space, domain, bounds.chainBits, layout)) {
            return std::nullopt;
        }
    }
    std::erase(layout, Chain());
    return space.fits(layout, bounds) ? std::optional(std::move(layout)) : std::nullopt;
}

Layout packPinned(const LayoutSpace& space, std::uint32_t chainBits) {
    Chain order = space.withPinning(Pinning::In);
    std::ranges::stable_sort(order, std::greater(), [&](RegisterId id) { return space.registers[id].bits; });
    Layout best = packInOrder(space, order, chainBits);
    // Widest first is not always best, and too many chains here would be an error for the user.
    constexpr std::size_t registersToTry = 20'000;
    Random random(1);
    for (std::size_t tried = 0; chainBits != Bounds::none && best.size() > 1 && tried < registersToTry;
         tried += order.size()) {
        random.shuffle(order);
        if (Layout other = packInOrder(space, order, chainBits); other.size() < best.size()) {
            best = std::move(other);
        }
    }
    return best;
}

std::size_t shortestChainFor(const LayoutSpace& space, const Layout& layout, RegisterId id) {
    std::size_t shortest = layout.size();
    std::uint32_t fewestBits = Bounds::none;
    for (std::size_t index = 0; index < layout.size(); ++index) {
        const std::uint32_t bits = space.bitsOf(layout[index]);
        if (bits < fewestBits && std::ranges::any_of(
                                     layout[index],
                                     [&](RegisterId member) {
                                         return space.registers[member].domain == space.registers[id].domain;
                                     })) {
            shortest = index;
            fewestBits = bits;
        }
    }
    return shortest;
}

Layout withRegister(const LayoutSpace& space, Layout layout, RegisterId id) {
    const std::size_t chain = shortestChainFor(space, layout, id);
    layout.resize(std::max(layout.size(), chain + 1));
    layout[chain].push_back(id);
    return layout;
}

Layout withoutRegisters(Layout layout, std::vector<RegisterId> unwanted) {
    std::ranges::sort(unwanted);
    for (Chain& chain : layout) {
        std::erase_if(chain, [&](RegisterId id) { return std::ranges::binary_search(unwanted, id); });
    }
    std::erase(layout, Chain());
    return layout;
}

} // namespace dftlens
