#pragma once

#include "core/io/dp/columns.h"
#include "core/io/verilog_out/nets.h"

namespace dftlens::verilog {

constexpr std::string_view oneIndent = "    ";
constexpr std::string_view twoIndents = "        ";
constexpr std::string_view threeIndents = "            ";

/// The parts of the module's text, which the writers of the elements fill in any order.
struct ModuleBody {
    explicit ModuleBody(const Circuit& source)
        : circuit(source), nets(source), isVariable(source.ports().count) {}

    void assign(const std::string& target, const std::string& value) {
        assignments.add({"assign", target, "= " + value + ";"});
    }
    /// Paragraphs are indented already.
    void addBlock(const std::string& paragraph) { blocks += "\n" + paragraph; }

    /// A new vector with this value, for the places where Verilog takes only a name.
    std::string wireFor(const std::string& wantedName, const Signal& signal) {
        std::string name = nets.newName(wantedName);
        helpers.add({"wire", "[" + std::to_string(signal.width() - 1) + ":0]", name + ";"});
        assign(name, nets.spell(signal));
        return name;
    }
    std::string wireFor(PortId input) {
        return wireFor(circuit.nameOf(input), Signal(circuit.signalOf(input)));
    }

    const Circuit& circuit;
    Nets nets;
    IdVector<PortId, bool> isVariable; ///< A result that an `always` block sets.
    Columns helpers;                   ///< Declarations of what is no element's result.
    Columns assignments;
    std::string functions;
    std::string blocks;
};

} // namespace dftlens::verilog
