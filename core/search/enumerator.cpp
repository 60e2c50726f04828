#include "core/search/enumerator.h"

namespace dftlens {

LayoutEnumerator::LayoutEnumerator(const LayoutSpace& space, const Bounds& bounds)
    : m_space(space), m_bounds(bounds), m_candidates(space.withPinning(Pinning::In)),
      m_pinnedCount(m_candidates.size()) {
    const std::vector<RegisterId> free = space.withPinning(Pinning::Free);
    m_candidates.insert(m_candidates.end(), free.begin(), free.end());
}

bool LayoutEnumerator::next(std::uint64_t mostSteps) {
    while (m_steps <= mostSteps) {
        // The first step stays on the empty layout.
        if (m_steps++ > 0 && !step()) {
            m_isAtEnd = true;
            return false;
        }
        if (m_insertions.size() >= m_pinnedCount) {
            return true;
        }
    }
    return false;
}

bool LayoutEnumerator::step() {
    Insertion at{m_insertions.empty() ? 0 : m_insertions.back().candidate + 1};
    while (!insertFrom(at)) {
        if (m_insertions.empty()) {
            return false;
        }
        at = undo();
        ++at.position;
    }
    return true;
}

bool LayoutEnumerator::insertFrom(Insertion at) {
    if (m_insertions.size() >= m_bounds.registers) {
        return false;
    }
    const std::size_t end =
        m_insertions.size() < m_pinnedCount ? m_insertions.size() + 1 : m_candidates.size();
    for (; at.candidate < end; at = {at.candidate + 1}) {
        if (findPlace(at)) {
            m_layout.resize(std::max(m_layout.size(), at.chain + 1));
            Chain& chain = m_layout[at.chain];
            chain.insert(chain.begin() + static_cast<std::ptrdiff_t>(at.position),
                         m_candidates[at.candidate]);
            m_area += m_space.registers[m_candidates[at.candidate]].area;
            m_insertions.push_back(at);
            return true;
        }
    }
    return false;
}

bool LayoutEnumerator::findPlace(Insertion& at) const {
    const ScanCandidate& candidate = m_space.registers[m_candidates[at.candidate]];
    if (m_area + candidate.area > m_bounds.area || candidate.bits > m_bounds.chainBits) {
        return false;
    }
    for (; at.chain < m_layout.size(); ++at.chain, at.position = 0) {
        const Chain& chain = m_layout[at.chain];
        if (at.position <= chain.size() && m_space.registers[chain.front()].domain == candidate.domain &&
            (m_bounds.chainBits == Bounds::none ||
             m_space.bitsOf(chain) + candidate.bits <= m_bounds.chainBits)) {
            return true;
        }
    }
    return at.position == 0 && m_layout.size() < m_bounds.chains;
}

LayoutEnumerator::Insertion LayoutEnumerator::undo() {
    const Insertion last = m_insertions.back();
    m_insertions.pop_back();
    m_area -= m_space.registers[m_candidates[last.candidate]].area;
    Chain& chain = m_layout[last.chain];
    chain.erase(chain.begin() + static_cast<std::ptrdiff_t>(last.position));
    if (chain.empty()) {
        m_layout.pop_back();
    }
    return last;
}

std::optional<std::uint64_t> countWithin(const LayoutSpace& space, const Bounds& bounds, std::uint64_t most,
                                         const std::stop_token& stop) {
    LayoutEnumerator layouts(space, bounds);
    std::uint64_t count = 0;
    // Steps that still lack a pinned register give no layout, and tight bounds can make them the majority.
    while (count <= most && !stop.stop_requested() && layouts.next(4 * most + space.registers.size())) {
        ++count;
    }
    return layouts.isAtEnd() ? std::optional(count) : std::nullopt;
}

} // namespace dftlens
