#include "core/io/yosys/clocks.h"

namespace dftlens::yosys {
namespace {

/// Flags for what a net leads to.
enum Use : std::uint8_t { ClocksDirectly = 1, ClocksThroughGate = 2, OpensLatch = 4, IsData = 8 };
using Uses = IdVector<Net, std::uint8_t>;

std::uint8_t useAt(const Node& node, const NodePort& port, std::size_t bit, const Uses& uses) {
    const Family family = infoOf(node.kind).family;
    if (infoOf(port.role).use == PortUse::Clock) {
        return ClocksDirectly;
    }
    if (family == Family::Latch && port.role == PortRole::Enable) {
        return OpensLatch;
    }
    if (family == Family::Inverter || (node.isMux() && port.role != PortRole::Select)) {
        return uses[node.result()[bit]];
    }
    if (family == Family::Bitwise) {
        const std::uint8_t behind = uses[node.result()[bit]];
        return (behind & IsData) |
               ((behind & (ClocksDirectly | ClocksThroughGate)) != 0 ? ClocksThroughGate : 0);
    }
    // A clock stays one when it is handed on to a pin or a black box.
    const auto* details = std::get_if<ModuleDetails>(&node.details);
    return family == Family::Pin || (details != nullptr && details->definition->isBlackBox()) ? 0 : IsData;
}

Uses findUses(const Draft& draft) {
    Uses uses(draft.netCount());
    std::vector<NodeId> order = logicOrder(draft, Drivers(draft));
    std::ranges::reverse(order);
    for (const NodeId id : order) {
        for (const NodePort& port : draft[id].ports) {
            for (std::size_t bit = 0; !isOutput(port.role) && bit < port.nets.size(); ++bit) {
                uses[port.nets[bit]] |= useAt(draft[id], port, bit, uses);
            }
        }
    }
    return uses;
}

} // namespace

void markClocks(Draft& draft) {
    const Uses uses = findUses(draft);
    const auto reachesClock = [&](Net net) {
        return (uses[net] & (ClocksDirectly | ClocksThroughGate)) != 0;
    };
    std::vector<NodeId> candidates;
    for (const NodeId id : draft.nodes()) {
        if (draft[id].kind == ElementKind::Input && std::ranges::any_of(draft[id].result(), reachesClock)) {
            candidates.push_back(id);
        }
    }
    const auto isClock = [&](Net net) {
        return reachesClock(net) && (uses[net] & IsData) == 0 &&
               ((uses[net] & (ClocksDirectly | OpensLatch)) != 0 || candidates.size() == 1);
    };
    for (const NodeId id : candidates) {
        std::get<PinDetails>(draft[id].details).isClock = std::ranges::all_of(draft[id].result(), isClock);
    }
}

} // namespace dftlens::yosys
