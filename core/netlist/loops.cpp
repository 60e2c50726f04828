#include "core/netlist/loops.h"

#include <map>

namespace dftlens {
namespace {

/// Which output bits of some elements depend on which. Each element has a node for every output bit, and
/// one more that stands for the inputs on which all of its bits depend.
class BitDependencies {
public:
    BitDependencies(const Circuit& circuit, const std::vector<ElementId>& members) : m_circuit(circuit) {
        for (const ElementId element : members) {
            m_commonNode[element] = addNodes(element, 1);
            for (const PortId port : circuit[element].ports) {
                if (circuit[port].isOutput()) {
                    m_firstNode[port] = addNodes(element, circuit[port].width);
                }
            }
        }
    }

    [[nodiscard]] std::vector<ElementId> findLoop() const {
        const Digraph graph(m_elementOf.size(), [this](auto put) {
            for (const auto& [element, common] : m_commonNode) {
                for (const PortId port : m_circuit[element].ports) {
                    m_circuit[port].isOutput() ? linkOutput(port, common, put) : linkInput(port, common, put);
                }
            }
        });
        const std::vector<std::uint32_t> component = strongComponents(graph);
        for (std::uint32_t node = 0; node < graph.keyCount(); ++node) {
            if (std::ranges::any_of(graph[node],
                                    [&](std::uint32_t next) { return component[next] == component[node]; })) {
                return elementsOf(shortestCycle(graph, node));
            }
        }
        return {};
    }

private:
    std::uint32_t addNodes(ElementId element, std::uint32_t count) {
        const auto first = static_cast<std::uint32_t>(m_elementOf.size());
        m_elementOf.insert(m_elementOf.end(), count, element);
        return first;
    }

    [[nodiscard]] bool carries(PortId port) const {
        const Family family = m_circuit.elementOf(port).family();
        return family == Family::Sum || family == Family::Product;
    }

    template <class Put>
    void linkOutput(PortId port, std::uint32_t common, Put put) const {
        const std::uint32_t first = m_firstNode.at(port);
        for (std::uint32_t bit = 0; bit < m_circuit[port].width; ++bit) {
            put(bit > 0 && carries(port) ? first + bit - 1 : common, first + bit);
        }
    }

    template <class Put>
    void linkInput(PortId port, std::uint32_t common, Put put) const {
        if (!passesAtOnce(m_circuit, port)) {
            return;
        }
        const Family family = m_circuit.elementOf(port).family();
        const bool isAligned = family == Family::Inverter || family == Family::Bitwise || carries(port) ||
                               (family == Family::Selector && m_circuit[port].role != PortRole::Select);
        const PortId result = m_circuit.mainPort(m_circuit[port].element);
        std::uint32_t position = 0;
        for (const Chunk& chunk : m_circuit.signalOf(port)) {
            const auto driver = m_firstNode.find(chunk.driver);
            for (std::uint32_t bit = 0; driver != m_firstNode.end() && bit < chunk.width; ++bit) {
                if (!isAligned || position + bit < m_circuit[result].width) {
                    put(driver->second + chunk.low + bit,
                        isAligned ? m_firstNode.at(result) + position + bit : common);
                }
            }
            position += chunk.width;
        }
    }

    [[nodiscard]] std::vector<ElementId> elementsOf(const std::vector<std::uint32_t>& nodes) const {
        std::vector<ElementId> loop;
        for (const std::uint32_t node : nodes) {
            if (loop.empty() || loop.back() != m_elementOf[node]) {
                loop.push_back(m_elementOf[node]);
            }
        }
        if (loop.size() > 1 && loop.back() == loop.front()) {
            loop.pop_back();
        }
        return loop;
    }

    const Circuit& m_circuit;
    std::map<ElementId, std::uint32_t> m_commonNode;
    std::map<PortId, std::uint32_t> m_firstNode;
    std::vector<ElementId> m_elementOf;
};

} // namespace

bool passesAtOnce(const Circuit& circuit, PortId input) {
    const ElementId element = circuit[input].element;
    if (circuit[element].kind == ElementKind::Module) {
        return circuit.moduleOf(element).isCombinational() && circuit[input].use() != PortUse::Clock;
    }
    return !holdsState(circuit[element].kind) || circuit[input].role == PortRole::ReadAddress;
}

std::vector<std::vector<ElementId>> findCombinationalLoops(const Circuit& circuit) {
    const Digraph drivers =
        driversOfElements(circuit, [&](PortId port) { return passesAtOnce(circuit, port); });
    const std::vector<std::uint32_t> component = strongComponents(drivers);
    std::map<std::uint32_t, std::vector<ElementId>> tangles;
    for (const ElementId element : circuit.elements()) {
        const std::uint32_t own = component[element.index()];
        if (std::ranges::any_of(drivers[element.index()],
                                [&](std::uint32_t next) { return component[next] == own; })) {
            tangles[own].push_back(element);
        }
    }
    std::vector<std::vector<ElementId>> loops;
    for (const auto& [number, members] : tangles) {
        if (std::vector<ElementId> loop = BitDependencies(circuit, members).findLoop(); !loop.empty()) {
            loops.push_back(std::move(loop));
        }
    }
    return loops;
}

std::string loopMembers(const Circuit& circuit, const std::vector<ElementId>& loop) {
    constexpr std::size_t mostNamed = 20;
    std::string members;
    for (std::size_t index = 0; index < std::min(loop.size(), mostNamed); ++index) {
        members += circuit[loop[index]].name + " → ";
    }
    return members + (loop.size() > mostNamed ? "… → " : "") + circuit[loop.front()].name;
}

Text describeLoop(const Circuit& circuit, const std::vector<ElementId>& loop) {
    return Text::tr("combinational loop: %1").arg(loopMembers(circuit, loop));
}

} // namespace dftlens
