#include "core/io/dp/module_writer.h"

#include "core/base/names.h"
#include "core/io/dp/columns.h"
#include "core/io/dp/lexer.h"
#include "core/io/dp/spelling.h"

namespace dftlens::dp {
namespace {

constexpr std::string_view indent = "    ";

std::string_view keywordOf(PortRole role) {
    switch (role) {
    case PortRole::Select:
        return "select";
    case PortRole::Clock:
        return "clock";
    default:
        return isOutput(role) ? "output" : "input";
    }
}

/// One group of digits for each input, or for each output.
std::string digitsByPort(const LibraryModule& definition, const BitVector& bits, bool isOutputSide) {
    std::vector<std::string> groups;
    std::uint32_t low = 0;
    for (const ModulePort& port : definition.ports) {
        if (isOutput(port.role) == isOutputSide) {
            groups.push_back(bits.slice(low, port.width).toBinary());
            low += port.width;
        }
    }
    std::string digits = joinedWith(groups, " ");
    std::ranges::replace(digits, 'x', isOutputSide ? 'x' : '-');
    return digits;
}

std::string formatRows(const LibraryModule& definition) {
    const std::vector<RowBlock> blocks = blocksOf(*definition.table);
    Columns rows;
    for (const RowBlock& block : blocks) {
        // What no row gives is unknown, but with no row at all there would be no table.
        if (block.outputs.has(Bit::Zero) || block.outputs.has(Bit::One) || blocks.size() == 1) {
            rows.add({"row", digitsByPort(definition, block.inputs, false), ":",
                      digitsByPort(definition, block.outputs, true)});
        }
    }
    return rows.toText(indent);
}

std::string spellBits(const LibraryModule& definition, const ModuleBits& bits) {
    const ModulePort& port = definition.ports[bits.port];
    return spellName(port.name) + (bits.width == port.width ? "" : bitRangeSuffix(bits.low, bits.width));
}

std::string formatMode(const LibraryModule& definition, const ModuleMode& mode) {
    std::string text = "mode";
    const auto addList = [&](std::string_view opening, const std::vector<ModuleBits>& list) {
        for (const ModuleBits& bits : list) {
            text.append(&bits == list.data() ? opening : ", ").append(spellBits(definition, bits));
        }
    };
    addList(" ", mode.from);
    addList(" -> ", mode.to);
    for (const ModuleCondition& condition : mode.conditions) {
        text +=
            (&condition == mode.conditions.data() ? " when " : ", ") + spellBits(definition, condition.bits);
        text += condition.value ? "=" + condition.value->toLiteral() : "";
    }
    text += mode.onto ? " onto" : "";
    text += mode.oneToOne ? " one-to-one" : "";
    text += mode.clocks > 0 ? " clocks=" + std::to_string(mode.clocks) : "";
    return text;
}

} // namespace

std::string spellName(const std::string& name) {
    if (!name.starts_with('"') && isName(name) && Lexer(name).peek() == name &&
        withPlainTypography(name) == name) {
        return name;
    }
    std::string quoted = "\"";
    for (const char letter : name) {
        quoted.append(letter == '"' || letter == '\\' ? "\\" : "").push_back(letter);
    }
    return quoted + '"';
}

std::string formatModule(const LibraryModule& definition, const std::string& alias) {
    std::string text = "module " + spellName(alias);
    text += alias == definition.name ? "\n" : "  @name=" + spellName(definition.name) + "\n";
    Columns ports;
    for (const ModulePort& port : definition.ports) {
        ports.add({keywordOf(port.role), spellName(port.name), std::to_string(port.width)});
    }
    text += ports.toText(indent);
    text += definition.table ? formatRows(definition) : "";
    for (const ModuleMode& mode : definition.modes) {
        text.append(indent).append(formatMode(definition, mode)).append("\n");
    }
    return text + "end\n";
}

} // namespace dftlens::dp
