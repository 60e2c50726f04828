// Yosys's flip-flops and latches, both word-level and gates.

#include "core/io/yosys/cell.h"

#include <array>

namespace dftlens::yosys {
namespace {

using enum PortRole;

/// A control input, by the letter that stands for it in a StorageType.
struct Control {
    char letter;
    PortRole role;
    std::string_view port;
    std::string_view gatePort;
};

/// In the order of an element's ports.
constexpr auto controls = std::to_array<Control>({
    {'c', Clock, "CLK", "C"},
    {'e', Enable, "EN", "E"},
    {'r', Reset, "SRST", "R"},
    {'a', AsyncReset, "ARST", "R"},
    {'l', AsyncReset, "ALOAD", "L"},
    {'s', Set, "SET", "S"},
    {'k', Clear, "CLR", "R"},
});

struct StorageType {
    std::string_view word;
    std::string_view gate;
    /// The controls, as a gate's name lists their polarities; `0` is the value after a reset.
    std::string_view letters;
};

constexpr auto storageTypes = std::to_array<StorageType>({
    {"$dff", "$_DFF_", "c"},
    {"$dffe", "$_DFFE_", "ce"},
    {"$adff", "$_DFF_", "ca0"},
    {"$adffe", "$_DFFE_", "ca0e"},
    {"$sdff", "$_SDFF_", "cr0"},
    {"$sdffe", "$_SDFFE_", "cr0e"},
    {"$sdffce", "$_SDFFCE_", "cr0e"},
    {"$aldff", "$_ALDFF_", "cl"},
    {"$aldffe", "$_ALDFFE_", "cle"},
    {"$dffsr", "$_DFFSR_", "csk"},
    {"$dffsre", "$_DFFSRE_", "cske"},
    {"$dlatch", "$_DLATCH_", "e"},
    {"$adlatch", "$_DLATCH_", "ea0"},
    {"$dlatchsr", "$_DLATCHSR_", "esk"},
    {"$sr", "$_SR_", "sk"},
});

std::string polarityOf(const Control& control) {
    return std::string(control.port) + "_POLARITY";
}

/// Gives a gate such as `$_DFFE_PN0P_` the ports and parameters of its word-level twin.
void spellAsWord(Cell& cell, const StorageType& type) {
    for (std::size_t index = 0; index < type.letters.size(); ++index) {
        const char setting = cell.type[type.gate.size() + index];
        const auto* control = std::ranges::find(controls, type.letters[index], &Control::letter);
        if (control == controls.end()) {
            cell.parameters.values["SRST_VALUE"] = cell.parameters.values["ARST_VALUE"] = setting;
        } else {
            cell.renamePort(control->gatePort, control->port);
            cell.parameters.values[polarityOf(*control)] = setting == 'P' ? '1' : '0';
        }
    }
}

void addStorage(Cell& cell, const StorageType& type) {
    const auto has = [&](char letter) { return type.letters.find(letter) != std::string_view::npos; };
    const Nets state = cell.output("Q");
    const auto width = static_cast<std::uint32_t>(state.size());
    std::vector<NodePort> inputs;
    if (has('c') || has('e')) {
        inputs = {{D, cell.input("D", width)}};
    } else {
        inputs = {{D, Nets(width, zeroNet)}, {Enable, {zeroNet}}};
    }
    for (const Control& control : controls) {
        if (has(control.letter)) {
            const bool isBitwise = control.role == Set || control.role == Clear;
            inputs.push_back({control.role, cell.input(control.port, isBitwise ? width : 1),
                              !cell.parameters.flag(polarityOf(control))});
        }
    }
    if (has('l')) {
        inputs.push_back({AsyncData, cell.input("AD", width)});
    }
    cell.add(has('c') ? ElementKind::Register : ElementKind::Latch, std::move(inputs), state).details =
        RegisterDetails{.resetValue = cell.bits("SRST_VALUE", 0, has('r') ? width : 0),
                        .asyncValue = cell.bits("ARST_VALUE", 0, has('a') ? width : 0),
                        .resetNeedsEnable = type.word == "$sdffce"};
}

} // namespace

bool addStorageCell(Cell& cell) {
    for (const StorageType& type : storageTypes) {
        const bool isGate = cell.type.starts_with(type.gate) &&
                            cell.type.size() == type.gate.size() + type.letters.size() + 1;
        if (isGate) {
            spellAsWord(cell, type);
        }
        if (isGate || cell.type == type.word) {
            addStorage(cell, type);
            return true;
        }
    }
    return false;
}

} // namespace dftlens::yosys
