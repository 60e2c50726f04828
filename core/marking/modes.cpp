#include "core/marking/modes.h"

namespace dftlens {

void ModeList::clear() {
    m_modes.clear();
    m_slices.clear();
    m_conditions.clear();
    m_common = {};
}

ModeList& ModeList::add(Split split, Transfer transfer, std::span<const Slice> from,
                        std::span<const Slice> to) {
    const auto store = [this](std::span<const Slice> slices) {
        const Stretch stretch{static_cast<std::uint32_t>(m_slices.size()),
                              static_cast<std::uint32_t>(slices.size())};
        for (const Slice& slice : slices) {
            m_slices.push_back(slice);
        }
        return stretch;
    };
    m_modes.push_back(
        {split, transfer, 0, store(from), store(to), {static_cast<std::uint32_t>(m_conditions.size())}});
    return given(m_common);
}

ModeList& ModeList::given(const Slice& bits, Extent extent) {
    if (bits.width > 0) {
        m_conditions.push_back({bits, extent});
        ++m_modes.back().conditions.count;
    }
    return *this;
}

ModeList& ModeList::after(std::uint32_t clocks) {
    m_modes.back().clocks = clocks;
    return *this;
}

} // namespace dftlens
