#pragma once

#include "core/marking/transparency.h"

namespace dftlens {

/// The boundary below bit `position` of a port.
struct Cut {
    PortId port;
    std::uint32_t position = 0;
    auto operator<=>(const Cut&) const = default;
};

/// Where ports fall into virtual ports: wherever a wire, a constant or a mode slices them, carried on through
/// wires and through the modes that work bit by bit. Sorted.
std::vector<Cut> findCuts(const Circuit& circuit, Transparency& transparency);

/// The bits of a condition that the piece `[offset, offset + width)` of its mode needs.
Slice bitsNeeded(const Circuit& circuit, const Condition& condition, std::uint32_t offset,
                 std::uint32_t width);

} // namespace dftlens
