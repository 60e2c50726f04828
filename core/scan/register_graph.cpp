#include "core/scan/register_graph.h"

#include "core/base/names.h"
#include "core/marking/control_logic.h"
#include "core/netlist/loops.h"

namespace dftlens {

RegisterGraph buildRegisterGraph(const Circuit& circuit, Dependencies dependencies) {
    RegisterGraph graph;
    for (const ElementId element : circuit.elements()) {
        if (circuit[element].kind == ElementKind::Register) {
            graph.registers.push_back(element);
        }
    }
    std::ranges::sort(graph.registers, naturalLess,
                      [&](ElementId element) -> std::string_view { return circuit[element].name; });
    constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();
    std::vector<std::uint32_t> nodeOf(circuit.elements().count, none);
    for (std::uint32_t node = 0; node < graph.registers.size(); ++node) {
        nodeOf[graph.registers[node].index()] = node;
    }

    const Digraph drivers = driversOfElements(circuit, [&](PortId port) {
        const PortUse use = circuit[port].use();
        return dependencies == Dependencies::Data ? carriesData(circuit, port, Controls::Free)
                                                  : use != PortUse::Clock && use != PortUse::Scan;
    });
    std::vector<std::pair<std::uint32_t, std::uint32_t>> edges;
    std::vector<std::uint32_t> lastVisitor(circuit.elements().count, none);
    std::vector<std::uint32_t> open;
    for (std::uint32_t node = 0; node < graph.registers.size(); ++node) {
        for (open.push_back(graph.registers[node].index()); !open.empty();) {
            const std::uint32_t element = open.back();
            open.pop_back();
            for (const std::uint32_t driver : drivers[element]) {
                if (lastVisitor[driver] == node) {
                    continue;
                }
                lastVisitor[driver] = node;
                if (nodeOf[driver] != none) {
                    edges.emplace_back(nodeOf[driver], node);
                } else {
                    open.push_back(driver);
                }
            }
        }
    }
    graph.successors = Digraph(graph.registers.size(), [&](auto put) {
        for (const auto& [from, to] : edges) {
            put(from, to);
        }
    });
    return graph;
}

} // namespace dftlens
