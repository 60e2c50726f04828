#pragma once

#include <cstdint>
#include <string_view>

namespace dftlens {

/// What a port is to its element. Inputs come first here and in every element.
enum class PortRole : std::uint8_t {
    A,
    B,
    In,      ///< Numbered data input of a mux.
    Default, ///< What a one-hot mux or a tristate bus gives when nothing is selected.
    Select,
    D,
    Clock,
    Enable,
    Reset, ///< Synchronous.
    AsyncReset,
    AsyncData, ///< What AsyncReset loads, where that is no constant.
    Set,       ///< Asynchronous, bit by bit.
    Clear,     ///< Likewise, and stronger than Set.
    ScanEnable,
    ScanIn,
    WriteClock,
    WriteAddress,
    WriteData,
    WriteEnable, ///< One bit for each of the equally wide lanes of the word.
    ReadAddress,
    Y,
    ScanOut,
    ReadData,
};

enum class PortUse : std::uint8_t { Data, Control, Reset, Clock, Scan };

struct RoleInfo {
    std::string_view name;
    PortUse use;
};

const RoleInfo& infoOf(PortRole role);

constexpr bool isOutput(PortRole role) {
    return role >= PortRole::Y;
}

} // namespace dftlens
