#pragma once

#include "core/search/layout_space.h"

#include <stop_token>

namespace dftlens {

/// Walks through every layout within the bounds, each once, by inserting registers in a fixed order.
class LayoutEnumerator {
public:
    LayoutEnumerator(const LayoutSpace& space, const Bounds& bounds);

    /// Moves to the next layout; false at the end, or once more than `mostSteps` insertions have been made.
    bool next(std::uint64_t mostSteps = std::numeric_limits<std::uint64_t>::max());
    [[nodiscard]] const Layout& layout() const { return m_layout; }
    [[nodiscard]] bool isAtEnd() const { return m_isAtEnd; }

private:
    struct Insertion {
        std::size_t candidate = 0;
        std::size_t chain = 0;
        std::size_t position = 0;
    };

    bool step();
    bool insertFrom(Insertion at);
    [[nodiscard]] bool findPlace(Insertion& at) const;
    Insertion undo();

    const LayoutSpace& m_space;
    Bounds m_bounds;
    std::vector<RegisterId> m_candidates; ///< The pinned ones first.
    std::size_t m_pinnedCount;
    Layout m_layout;
    double m_area = 0;
    std::vector<Insertion> m_insertions;
    std::uint64_t m_steps = 0;
    bool m_isAtEnd = false;
};

/// The number of layouts within the bounds; nothing if that is more than `most`, or on a stop.
std::optional<std::uint64_t> countWithin(const LayoutSpace& space, const Bounds& bounds, std::uint64_t most,
                                         const std::stop_token& stop);

} // namespace dftlens
