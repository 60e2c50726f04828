#include "core/io/verilog_out/verilog_writer.h"

#include "core/io/dp/spelling.h"
#include "core/io/verilog_out/choices.h"
#include "core/io/verilog_out/library.h"
#include "core/io/verilog_out/operators.h"
#include "core/io/verilog_out/storage.h"
#include "core/netlist/loops.h"

#include <utility>

namespace dftlens {
namespace {

using namespace verilog;

std::string paragraph(const Columns& lines) {
    return lines.empty() ? "" : "\n" + lines.toText(oneIndent);
}

class VerilogWriter {
public:
    explicit VerilogWriter(const Circuit& circuit)
        : m_circuit(circuit), m_name(legalName(circuit.name())), m_body(circuit), m_library(m_body, m_name),
          m_drivers(driversOfElements(circuit, [&](PortId port) { return passesAtOnce(circuit, port); })),
          m_tangles(strongComponents(m_drivers)) {}

    std::string write(std::vector<std::string> heading) && {
        m_body.nets.noteName("module", m_circuit.name(), m_name);
        for (const ElementId id : m_circuit.elements()) {
            writeElement(id);
        }
        const std::string logic = paragraph(std::exchange(m_body.assignments, {}));
        for (const ElementId id : m_circuit.elements()) {
            if (m_circuit[id].kind == ElementKind::Output) {
                writeOutput(id);
            }
        }
        if (const std::vector<std::string>& renamings = m_body.nets.renamings(); !renamings.empty()) {
            heading.insert(heading.end(), {"", "Names that Verilog cannot hold, or that were taken:"});
            heading.insert(heading.end(), renamings.begin(), renamings.end());
        }
        return commentLines("//", heading) + (heading.empty() ? "" : "\n") + "module " + spelled(m_name) +
               " (\n" + pins().toText(oneIndent) + ");\n" + paragraph(declarations(true)) +
               paragraph(declarations(false)) + paragraph(m_body.helpers) + m_body.functions + logic +
               m_body.blocks + paragraph(m_body.assignments) + "\nendmodule\n" + m_library.emptyModules();
    }

private:
    /// With no default, so that the compiler asks what a new family is in Verilog.
    void writeElement(ElementId id) {
        switch (m_circuit[id].family()) {
        case Family::Pin:
            break;
        case Family::Inverter:
        case Family::Bitwise:
        case Family::Sum:
        case Family::Product:
        case Family::Quotient:
        case Family::Shift:
        case Family::Comparison:
        case Family::Reduction:
            m_body.assign(m_body.nets.nameOf(id), expressionFor(m_body, id, m_circuit[id].kind));
            break;
        case Family::Selector:
        case Family::Alu:
            writeChoice(m_body, id, isInLoop(id));
            break;
        case Family::Register:
        case Family::Latch:
            writeRegister(m_body, id);
            break;
        case Family::Memory:
            writeMemory(m_body, id);
            break;
        case Family::Module:
            m_library.writeInstance(id);
            break;
        }
    }

    [[nodiscard]] bool isInLoop(ElementId id) const {
        return std::ranges::any_of(m_drivers[id.index()], [&](std::uint32_t driver) {
            return m_tangles[driver] == m_tangles[id.index()];
        });
    }

    void writeOutput(ElementId pin) {
        if (m_body.nets.partnerOf(pin).isValid()) {
            writeInout(m_body, pin);
        } else if (!m_body.nets.resultOn(pin).isValid()) {
            m_body.assign(m_body.nets.nameOf(pin), m_body.nets.spell(m_circuit.mainPort(pin)));
        }
    }

    [[nodiscard]] std::string_view typeOf(PortId result) const {
        return result.isValid() && m_body.isVariable[result] ? "reg" : "wire";
    }

    [[nodiscard]] std::string initialiserOf(PortId result) const {
        if (!result.isValid()) {
            return {};
        }
        const BitVector& value = m_circuit.details<RegisterDetails>(m_circuit[result].element).initialValue;
        return value.width() == 0 ? "" : " = " + sizedLiteral(value.resized(m_circuit[result].width));
    }

    [[nodiscard]] Columns pins() const {
        std::vector<ElementId> listed;
        for (const ElementId id : m_circuit.elements()) {
            if (m_circuit[id].kind == ElementKind::Input ||
                (m_circuit[id].kind == ElementKind::Output && !m_body.nets.partnerOf(id).isValid())) {
                listed.push_back(id);
            }
        }
        Columns lines;
        for (const ElementId pin : listed) {
            const PortId result = m_body.nets.resultOn(pin);
            lines.add({m_body.nets.partnerOf(pin).isValid() ? "inout" : infoOf(m_circuit[pin].kind).keyword,
                       typeOf(result), rangeOf(m_circuit[m_circuit.mainPort(pin)].width),
                       m_body.nets.nameOf(pin) + initialiserOf(result) + (pin == listed.back() ? "" : ",")});
        }
        return lines;
    }

    [[nodiscard]] Columns declarations(bool ofState) const {
        Columns lines;
        for (const PortId id : m_circuit.ports()) {
            const Port& port = m_circuit[id];
            const Element& element = m_circuit[port.element];
            const bool isState = holdsState(element.kind) && port.role == PortRole::Y;
            if (port.isOutput() && port.role != PortRole::ScanOut && !element.isPin() &&
                !m_body.nets.isOnPin(id) && isState == ofState) {
                lines.add(
                    {typeOf(id), rangeOf(port.width), m_body.nets.nameOf(id) + initialiserOf(id) + ";"});
            }
        }
        return lines;
    }

    const Circuit& m_circuit;
    std::string m_name;
    ModuleBody m_body;
    LibraryWriter m_library;
    Digraph m_drivers;
    std::vector<std::uint32_t> m_tangles;
};

} // namespace

std::string formatVerilog(const Circuit& circuit, std::vector<std::string> heading) {
    return VerilogWriter(circuit).write(std::move(heading));
}

} // namespace dftlens
