#pragma once

#include "core/base/bit_vector.h"
#include "core/base/id.h"

#include <algorithm>
#include <span>

namespace dftlens::yosys {

/// One bit of wiring, or one of the four constants.
using Net = Id<struct NetTag>;
/// Least significant first.
using Nets = std::vector<Net>;

constexpr Net zeroNet{0};
constexpr Net oneNet{1};
constexpr Net unknownNet{2};
constexpr Net floatingNet{3};
constexpr std::uint32_t constantNetCount = 4;

constexpr bool isConstant(Net net) {
    return net.index() < constantNetCount;
}

/// X for all but the constants 0 and 1.
constexpr Bit valueOf(Net net) {
    return net == zeroNet || net == oneNet ? toBit(net == oneNet) : Bit::Unknown;
}

inline bool areConstant(const Nets& nets) {
    return std::ranges::all_of(nets, isConstant);
}

inline bool areAll(const Nets& nets, Net wanted) {
    return std::ranges::all_of(nets, [wanted](Net net) { return net == wanted; });
}

inline Nets sliceOf(const Nets& nets, std::size_t low, std::size_t width) {
    const auto part = std::span(nets).subspan(low, width);
    return {part.begin(), part.end()};
}

/// Cut, or extended with zeros or with the sign.
inline Nets resized(Nets nets, std::size_t width, bool isSigned = false) {
    const Net fill = isSigned && !nets.empty() ? nets.back() : zeroNet;
    nets.resize(width, fill);
    return nets;
}

} // namespace dftlens::yosys
