#pragma once

#include "core/base/bit_vector.h"
#include "core/netlist/port_role.h"
#include "core/netlist/truth_table.h"

#include <algorithm>

namespace dftlens {

struct ModulePort {
    std::string name;
    std::uint32_t width = 0;
    PortRole role = PortRole::A; ///< A, Select, Clock or Y.
};

/// Neighbouring bits of the module's port with this index.
struct ModuleBits {
    std::uint32_t port = 0;
    std::uint32_t low = 0;
    std::uint32_t width = 0;
};

struct ModuleCondition {
    ModuleBits bits;
    std::optional<BitVector> value; ///< Left out where only "some suitable value" is known.
};

/// A way to pass test data through a module.
struct ModuleMode {
    std::vector<ModuleBits> from;
    std::vector<ModuleBits> to;
    std::vector<ModuleCondition> conditions;
    std::uint32_t clocks = 0;
    bool onto = false;
    bool oneToOne = false;
};

/// A kind of element that the user defines. With neither table nor modes it is a black box.
struct LibraryModule {
    std::string name;
    std::vector<ModulePort> ports; ///< Inputs first.
    /// The first input holds the lowest bits of the row number, and the first output those of the value.
    std::optional<TruthTable> table;
    std::vector<ModuleMode> modes;

    [[nodiscard]] bool isBlackBox() const { return !table && modes.empty(); }

    /// Whether an output may follow an input within one cycle.
    [[nodiscard]] bool isCombinational() const {
        return table || std::ranges::any_of(modes, [](const ModuleMode& mode) { return mode.clocks == 0; });
    }

    /// Where a port begins among the table's inputs, or among its outputs.
    [[nodiscard]] std::uint32_t tableOffset(std::uint32_t port) const {
        std::uint32_t offset = 0;
        for (std::uint32_t earlier = 0; earlier < port; ++earlier) {
            offset += isOutput(ports[earlier].role) == isOutput(ports[port].role) ? ports[earlier].width : 0;
        }
        return offset;
    }

    [[nodiscard]] BitMask tableMask(const ModuleBits& bits) const {
        return lowBits(bits.width) << (tableOffset(bits.port) + bits.low);
    }
};

} // namespace dftlens
