#pragma once

#include "core/netlist/signal.h"

#include <bit>

namespace dftlens::dp {

/// What a name stands for.
struct Declaration {
    std::string_view name;
    std::uint32_t line = 0; ///< Among the outline's element lines.
    ElementId element;      ///< Invalid if the declaration has a mistake.
    PortId output;          ///< The first, if there is any.
    std::uint32_t width = 0;
};

/// Declarations by name, with open addressing: the cache misses of a std::unordered_map were a quarter of
/// the time to read a large file.
class NameTable {
public:
    /// No more names than this may be added.
    explicit NameTable(std::size_t capacity) : m_slots(std::bit_ceil(2 * capacity + 1)) {
        m_declarations.reserve(capacity);
    }

    /// Null if there is none.
    [[nodiscard]] const Declaration* find(std::string_view name) const {
        const Slot& slot = m_slots[placeOf(name, hashOf(name))];
        return slot.entry.isValid() ? &m_declarations[slot.entry] : nullptr;
    }
    [[nodiscard]] bool contains(std::string_view name) const { return find(name) != nullptr; }

    /// The declaration that holds the name afterwards: an earlier one stays.
    Declaration& add(const Declaration& declaration) {
        const std::uint32_t hash = hashOf(declaration.name);
        Slot& slot = m_slots[placeOf(declaration.name, hash)];
        if (!slot.entry.isValid()) {
            slot = {hash, m_declarations.add(declaration)};
        }
        return m_declarations[slot.entry];
    }

private:
    using EntryId = Id<Declaration>;

    struct Slot {
        std::uint32_t hash = 0;
        EntryId entry;
    };

    static std::uint32_t hashOf(std::string_view name) {
        return static_cast<std::uint32_t>(std::hash<std::string_view>()(name));
    }

    /// The name's slot, or the free one where it belongs.
    [[nodiscard]] std::size_t placeOf(std::string_view name, std::uint32_t hash) const {
        const std::size_t mask = m_slots.size() - 1;
        std::size_t place = hash & mask;
        while (m_slots[place].entry.isValid() &&
               (m_slots[place].hash != hash || m_declarations[m_slots[place].entry].name != name)) {
            place = (place + 1) & mask;
        }
        return place;
    }

    std::vector<Slot> m_slots;
    IdVector<EntryId, Declaration> m_declarations;
};

} // namespace dftlens::dp
