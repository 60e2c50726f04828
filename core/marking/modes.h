#pragma once

// Transparency modes: the ways in which test data can pass through an element (Strnadel 2006, section 5.1).

#include "core/netlist/signal.h"

namespace dftlens {

/// Whether selects, enables and resets count as driven by the tester, or follow their real drivers.
enum class Controls : std::uint8_t { Free, Driven };

/// How a mode behaves where its ports are cut into several virtual ports.
enum class Split : std::uint8_t {
    Whole,   ///< It needs all of its start.
    Bitwise, ///< Each piece of `from` passes to the matching piece of `to`.
    Fan,     ///< `from` shows at each piece of `to`.
};

/// Which bits of a condition a piece of the mode needs.
enum class Extent : std::uint8_t {
    All,
    SameBits,
    SameAndLowerBits,
    LowerBits,
};

/// An input that must be held at a suitable value. Whoever lists it vouches that its constant bits suit.
struct Condition {
    Slice bits; ///< Unless the extent is All, these line up with the mode's `to`, and may overhang the port.
    Extent extent = Extent::All;
};

/// A stretch of some shared array.
struct Stretch {
    std::uint32_t first = 0;
    std::uint32_t count = 0;

    template <class Value>
    [[nodiscard]] std::span<const Value> of(const std::vector<Value>& values) const {
        return {values.data() + first, count};
    }
};

struct Transfer {
    bool onto = false;     ///< It belongs in G_S: any pattern can be set at `to`.
    bool oneToOne = false; ///< It belongs in G_I: any response at `from` can be told at `to`.
};
constexpr Transfer bothWays{true, true};
constexpr Transfer ontoOnly{true, false};
constexpr Transfer oneToOneOnly{false, true};

struct Mode {
    Split split = Split::Whole;
    Transfer transfer;
    std::uint32_t clocks = 0;
    Stretch from;
    Stretch to;
    Stretch conditions;
};

/// The modes of one element. It is refilled for each element, so that a million of them allocate nothing.
class ModeList {
public:
    void clear();

    /// Starts a mode, which the calls after it go on to describe.
    ModeList& add(Split split, Transfer transfer, std::span<const Slice> from, std::span<const Slice> to);
    ModeList& add(Split split, Transfer transfer, const Slice& from, const Slice& to) {
        return add(split, transfer, {&from, 1}, {&to, 1});
    }
    ModeList& given(const Slice& bits, Extent extent = Extent::All);
    ModeList& after(std::uint32_t clocks);

    /// Every mode added from now on has this condition too.
    void alwaysGiven(const Slice& bits) { m_common = bits; }

    [[nodiscard]] std::span<const Mode> modes() const { return m_modes; }
    [[nodiscard]] std::span<const Slice> from(const Mode& mode) const { return mode.from.of(m_slices); }
    [[nodiscard]] std::span<const Slice> to(const Mode& mode) const { return mode.to.of(m_slices); }
    [[nodiscard]] std::span<const Condition> conditions(const Mode& mode) const {
        return mode.conditions.of(m_conditions);
    }

private:
    std::vector<Mode> m_modes;
    std::vector<Slice> m_slices;
    std::vector<Condition> m_conditions;
    Slice m_common;
};

/// Calls `visit(low, width, kind)` for each run of neighbouring bits that `classify(bit)` treats alike.
template <class Classify, class Visit>
void forEachRun(std::uint32_t width, Classify classify, Visit visit) {
    for (std::uint32_t low = 0; low < width;) {
        const auto kind = classify(low);
        std::uint32_t end = low + 1;
        while (end < width && classify(end) == kind) {
            ++end;
        }
        visit(low, end - low, kind);
        low = end;
    }
}

} // namespace dftlens
