#include "core/diagram/section.h"

#include <map>

namespace dftlens::layout {
namespace {

NodeKind kindOf(const Element& element) {
    if (element.isPin()) {
        return element.kind == ElementKind::Input ? NodeKind::Source : NodeKind::End;
    }
    if (holdsState(element.kind)) {
        return NodeKind::Storage;
    }
    return element.family() == Family::Selector ? NodeKind::Other : NodeKind::Unit;
}

class SectionMaker {
public:
    explicit SectionMaker(const Wiring& wiring) : m_wiring(wiring), m_circuit(wiring.circuit()) {}

    void addElement(ElementId element) {
        const bool isGrey = m_wiring.isGrey(element);
        addNode({elementFigure(m_wiring, element), kindOf(m_circuit[element]), isGrey});
        for (const PortId port : m_circuit[element].ports) {
            if (isTestPort(m_circuit, port)) {
                continue;
            }
            if (m_wiring.needsJoin(port)) {
                addNode({joinFigure(m_wiring, port), NodeKind::Other, isGrey}, port);
            } else if (std::vector<PortId> sinks = m_wiring.stubbedSinks(port); !sinks.empty()) {
                addNode({farEndFigure(m_wiring, port, std::move(sinks)), NodeKind::End, isGrey});
            }
        }
    }

    Section connect() && {
        for (const NodeId node : m_section.nodes.ids()) {
            const std::vector<Terminal>& inputs = m_section.nodes[node].figure.inputs;
            for (std::uint32_t input = 0; input < inputs.size(); ++input) {
                const Terminal& terminal = inputs[input];
                const WireId wire =
                    m_wireOf.at(terminal.driver.isValid() ? terminal.driver : terminal.sinks[0]);
                m_section.wires[wire].sinks.push_back({node, input});
            }
        }
        return std::move(m_section);
    }

private:
    void addNode(Node node, PortId joinedPort = {}) {
        const NodeId id = m_section.nodes.add(std::move(node));
        const std::vector<Terminal>& outputs = m_section.nodes[id].figure.outputs;
        for (std::uint32_t output = 0; output < outputs.size(); ++output) {
            const PortId port = joinedPort.isValid() ? joinedPort : outputs[output].driver;
            m_wireOf[port] = m_section.wires.add({{id, output}, {}, m_circuit[port].width > 1});
        }
    }

    const Wiring& m_wiring;
    const Circuit& m_circuit;
    Section m_section;
    std::map<PortId, WireId> m_wireOf; ///< By driver, or for the wire out of a join, by sink.
};

} // namespace

Section makeSection(const Wiring& wiring, Part part) {
    SectionMaker maker(wiring);
    for (const ElementId element : wiring.circuit().elements()) {
        if (wiring.partOf(element) == part && wiring.hasSymbol(element)) {
            maker.addElement(element);
        }
    }
    return std::move(maker).connect();
}

} // namespace dftlens::layout
