#include "core/netlist/port_role.h"

#include <array>

namespace dftlens {

const RoleInfo& infoOf(PortRole role) {
    using enum PortUse;
    static constexpr auto roles = std::to_array<RoleInfo>({
        {"a", Data},     {"b", Data},        {"in", Data},    {"default", Data}, {"sel", Control},
        {"d", Data},     {"clk", Clock},     {"en", Control}, {"rst", Reset},    {"arst", Reset},
        {"ad", Data},    {"set", Reset},     {"clr", Reset},  {"se", Scan},      {"sdi", Scan},
        {"wclk", Clock}, {"waddr", Control}, {"wdata", Data}, {"wen", Control},  {"raddr", Control},
        {"y", Data},     {"sdo", Scan},      {"rdata", Data},
    });
    static_assert(roles.size() == static_cast<std::size_t>(PortRole::ReadData) + 1);
    return roles[static_cast<std::size_t>(role)];
}

} // namespace dftlens
