#pragma once

#include "core/base/random.h"
#include "core/search/layout_space.h"

namespace dftlens {

/// Random changes to layouts. Results keep to the bounds, the clocks and the pinned registers; where a change
/// could not, the layout comes back as it was.
class LayoutEditor {
public:
    LayoutEditor(const LayoutSpace& space, const Bounds& bounds, Random& random);

    Layout mutated(const Layout& layout, std::uint32_t changes = 1);
    /// Some chains of one parent, and what remains of the other's.
    Layout crossed(const Layout& first, const Layout& second);
    /// Of any size; `fallback` if the pinned registers found no room.
    Layout anyLayout(const Layout& fallback);

private:
    struct Place {
        std::size_t chain = 0;
        std::ptrdiff_t position = 0;
    };

    void change(Layout& layout);
    void add(Layout& layout);
    void remove(Layout& layout);
    void replace(Layout& layout);
    void exchange(Layout& layout);
    void split(Layout& layout);
    void join(Layout& layout);
    void insert(Layout& layout, RegisterId id);
    bool repair(Layout& layout);

    Place anyPlace(const Layout& layout);
    static RegisterId& at(Layout& layout, const Place& place);
    static RegisterId takeOut(Layout& layout, const Place& place);
    /// Invalid if every free register is scanned.
    RegisterId anyUnscanned(const Layout& layout);
    [[nodiscard]] bool areAlike(RegisterId a, RegisterId b) const {
        return m_space.registers[a].domain == m_space.registers[b].domain;
    }
    [[nodiscard]] bool isFree(RegisterId id) const { return m_space.registers[id].pinning == Pinning::Free; }

    const LayoutSpace& m_space;
    Bounds m_bounds;
    Random& m_random;
    std::vector<RegisterId> m_free;
};

} // namespace dftlens
