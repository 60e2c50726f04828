#pragma once

// From sets of registers to layouts.

#include "core/search/layout_space.h"

namespace dftlens {

/// The pinned registers and as many of `wanted` as the bounds allow, earlier ones first, in as many chains as
/// the bounds allow and of even length. Nothing if the pinned registers found no room.
std::optional<Layout> packEvenly(const LayoutSpace& space, std::span<const RegisterId> wanted,
                                 const Bounds& bounds);

/// The pinned registers alone, in the fewest chains that could be found for that length.
Layout packPinned(const LayoutSpace& space, std::uint32_t chainBits);

/// Among the chains that have the register's domain; layout.size() if there is none.
std::size_t shortestChainFor(const LayoutSpace& space, const Layout& layout, RegisterId id);

/// With the register at the end of that chain, or else in a new one, as toggleScan has it.
Layout withRegister(const LayoutSpace& space, Layout layout, RegisterId id);

/// Chains that fall empty are dropped.
Layout withoutRegisters(Layout layout, std::vector<RegisterId> unwanted);

} // namespace dftlens
