#include "core/search/layout_edits.h"

#include "core/search/packing.h"

namespace dftlens {

LayoutEditor::LayoutEditor(const LayoutSpace& space, const Bounds& bounds, Random& random)
    : m_space(space), m_bounds(bounds), m_random(random), m_free(space.withPinning(Pinning::Free)) {
    std::erase_if(m_free, [&](RegisterId id) {
        return space.registers[id].bits > bounds.chainBits || space.registers[id].area > bounds.area;
    });
}

Layout LayoutEditor::mutated(const Layout& layout, std::uint32_t changes) {
    constexpr int attempts = 4;
    for (int attempt = 0; attempt < attempts; ++attempt) {
        Layout changed = layout;
        for (std::uint32_t count = 0; count < changes; ++count) {
            change(changed);
        }
        if (repair(changed) && changed != layout) {
            return changed;
        }
    }
    return layout;
}

Layout LayoutEditor::crossed(const Layout& first, const Layout& second) {
    Layout child;
    std::vector<RegisterId> inherited;
    for (const Chain& chain : first) {
        const bool holdsPinned = !std::ranges::all_of(chain, [this](RegisterId id) { return isFree(id); });
        if (m_random.chance(0.5)) {
            child.push_back(chain);
        } else if (!holdsPinned && m_random.chance(0.5)) {
            child.emplace_back(chain.begin(),
                               chain.begin() + m_random.between(1, static_cast<std::uint32_t>(chain.size())));
        } else {
            continue;
        }
        inherited.insert(inherited.end(), child.back().begin(), child.back().end());
    }
    for (Chain& chain : withoutRegisters(second, std::move(inherited))) {
        child.push_back(std::move(chain));
    }
    return repair(child) ? child : first;
}

Layout LayoutEditor::anyLayout(const Layout& fallback) {
    std::vector<RegisterId> wanted = m_free;
    m_random.shuffle(wanted);
    wanted.resize(m_random.below(wanted.size() + 1));
    Bounds bounds = m_bounds;
    bounds.chains = std::min(bounds.chains, m_space.domainCount + m_random.below(wanted.size() + 1));
    return packEvenly(m_space, wanted, bounds).value_or(fallback);
}

void LayoutEditor::change(Layout& layout) {
    switch (layout.empty() ? 0 : m_random.below(12)) {
    case 0:
    case 1:
        add(layout);
        break;
    case 2:
    case 3:
        remove(layout);
        break;
    case 4:
    case 5:
        replace(layout);
        break;
    case 6:
    case 7:
        insert(layout, takeOut(layout, anyPlace(layout)));
        break;
    case 8:
        exchange(layout);
        break;
    case 9:
        split(layout);
        break;
    case 10:
        join(layout);
        break;
    default:
        std::ranges::reverse(layout[anyPlace(layout).chain]);
    }
}

void LayoutEditor::add(Layout& layout) {
    if (const RegisterId id = anyUnscanned(layout); id.isValid()) {
        insert(layout, id);
    }
}

void LayoutEditor::remove(Layout& layout) {
    if (const Place place = anyPlace(layout); isFree(at(layout, place))) {
        takeOut(layout, place);
    }
}

void LayoutEditor::replace(Layout& layout) {
    const Place place = anyPlace(layout);
    const RegisterId id = anyUnscanned(layout);
    if (!id.isValid() || !isFree(at(layout, place))) {
        return;
    }
    if (areAlike(id, at(layout, place))) {
        at(layout, place) = id;
    } else {
        takeOut(layout, place);
        insert(layout, id);
    }
}

void LayoutEditor::exchange(Layout& layout) {
    RegisterId& first = at(layout, anyPlace(layout));
    RegisterId& second = at(layout, anyPlace(layout));
    if (areAlike(first, second)) {
        std::swap(first, second);
    }
}

void LayoutEditor::split(Layout& layout) {
    if (const Place place = anyPlace(layout); place.position > 0) {
        Chain& chain = layout[place.chain];
        Chain tail(chain.begin() + place.position, chain.end());
        chain.resize(chain.size() - tail.size());
        layout.push_back(std::move(tail));
    }
}

void LayoutEditor::join(Layout& layout) {
    Chain& head = layout[m_random.below(layout.size())];
    Chain& tail = layout[m_random.below(layout.size())];
    if (&head != &tail && areAlike(head.front(), tail.front())) {
        head.insert(head.end(), tail.begin(), tail.end());
        tail.clear();
        std::erase(layout, Chain());
    }
}

void LayoutEditor::insert(Layout& layout, RegisterId id) {
    std::size_t index = layout.empty() ? 0 : m_random.below(layout.size());
    if (!layout.empty() && (!areAlike(id, layout[index].front()) || m_random.chance(0.3))) {
        index = shortestChainFor(m_space, layout, id);
    }
    if (index == layout.size() || (layout.size() < m_bounds.chains && m_random.chance(0.5))) {
        layout.push_back({id});
    } else {
        layout[index].insert(layout[index].begin() + m_random.below(layout[index].size() + 1), id);
    }
}

bool LayoutEditor::repair(Layout& layout) {
    for (std::size_t tries = 4 * layout.size(); layout.size() > m_bounds.chains && tries > 0; --tries) {
        join(layout);
    }
    if (m_space.fits(layout, m_bounds)) {
        return true;
    }
    std::vector<RegisterId> members;
    for (const Chain& chain : layout) {
        std::ranges::copy_if(chain, std::back_inserter(members),
                             [this](RegisterId id) { return isFree(id); });
    }
    m_random.shuffle(members);
    double area = m_space.areaOf(layout);
    const std::uint32_t registers = registersIn(layout);
    std::size_t dropped = 0;
    for (; dropped < members.size() && (area > m_bounds.area || registers - dropped > m_bounds.registers);
         ++dropped) {
        area -= m_space.registers[members[dropped]].area;
    }
    members.resize(dropped);
    layout = withoutRegisters(std::move(layout), std::move(members));
    return m_space.fits(layout, m_bounds);
}

LayoutEditor::Place LayoutEditor::anyPlace(const Layout& layout) {
    Place place{0, m_random.below(registersIn(layout))};
    while (place.position >= std::ssize(layout[place.chain])) {
        place.position -= std::ssize(layout[place.chain++]);
    }
    return place;
}

RegisterId& LayoutEditor::at(Layout& layout, const Place& place) {
    return layout[place.chain].begin()[place.position];
}

RegisterId LayoutEditor::takeOut(Layout& layout, const Place& place) {
    const RegisterId id = at(layout, place);
    layout[place.chain].erase(layout[place.chain].begin() + place.position);
    std::erase(layout, Chain());
    return id;
}

RegisterId LayoutEditor::anyUnscanned(const Layout& layout) {
    const IdVector<RegisterId, bool> isScanned = m_space.membersOf(layout);
    std::vector<RegisterId> unscanned = m_free;
    std::erase_if(unscanned, [&](RegisterId id) { return isScanned[id]; });
    return unscanned.empty() ? RegisterId() : m_random.pick(unscanned);
}

} // namespace dftlens
