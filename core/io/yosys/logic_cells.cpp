// Yosys's combinational cells, both word-level and gates.

#include "core/io/yosys/cell.h"
#include "core/io/yosys/tables.h"

namespace dftlens::yosys {
namespace {

using Kind = ElementKind;
using enum PortRole;

Signedness signsOf(const Cell& cell) {
    return {cell.parameters.flag("A_SIGNED"), cell.parameters.flag("B_SIGNED")};
}

/// The lowest bit of a result whose other bits are 0.
Nets flagOutput(Cell& cell) {
    const Nets result = cell.output("Y");
    const std::size_t upper = result.size() - 1;
    cell.draft.link(sliceOf(result, 1, upper), Nets(upper, zeroNet), cell.origin);
    return {result.front()};
}

Nets logic(Cell& cell, Kind kind, const Nets& a) {
    return cell.draft.addLogic(kind, {{A, a}}, 1, cell.origin);
}

void addWires(Cell& cell, Kind /*kind*/) {
    const Nets result = cell.output("Y");
    cell.draft.link(result, resized(cell.input("A"), result.size(), signsOf(cell).a), cell.origin);
}

void addInverter(Cell& cell, Kind kind) {
    const Nets result = cell.output("Y");
    cell.add(kind, {{A, resized(cell.input("A"), result.size(), signsOf(cell).a)}}, result);
}

void addNegation(Cell& cell, Kind kind) {
    const bool isSigned = signsOf(cell).a;
    const Nets operand = cell.input("A");
    cell.add(kind, {{A, Nets(operand.size(), zeroNet)}, {B, operand}}, cell.output("Y")).isSigned = {
        isSigned, isSigned};
}

void addBitwise(Cell& cell, Kind kind) {
    const Nets result = cell.output("Y");
    const bool isSigned = signsOf(cell).both();
    cell.add(kind,
             {{A, resized(cell.input("A"), result.size(), isSigned)},
              {B, resized(cell.input("B"), result.size(), isSigned)}},
             result);
}

void addArithmetic(Cell& cell, Kind kind) {
    cell.add(kind, {{A, cell.input("A")}, {B, cell.input("B")}}, cell.output("Y")).isSigned = signsOf(cell);
}

void addComparison(Cell& cell, Kind kind) {
    cell.add(kind, {{A, cell.input("A")}, {B, cell.input("B")}}, flagOutput(cell)).isSigned = signsOf(cell);
}

/// `===` and `!==`. No real wire is ever identical to x or z.
void addIdentity(Cell& cell, Kind kind) {
    const auto isUnreal = [](Net net) { return net == unknownNet || net == floatingNet; };
    if (std::ranges::any_of(cell.input("A"), isUnreal) || std::ranges::any_of(cell.input("B"), isUnreal)) {
        cell.draft.link(flagOutput(cell), {kind == Kind::Equal ? zeroNet : oneNet}, cell.origin);
    } else {
        addComparison(cell, kind);
    }
}

void addReduction(Cell& cell, Kind kind) {
    const Nets operand = cell.input("A");
    if (operand.size() > 1) {
        cell.add(kind, {{A, operand}}, flagOutput(cell));
    } else if (kind == Kind::AllZeros || kind == Kind::EvenParity) {
        cell.add(Kind::Not, {{A, operand}}, flagOutput(cell));
    } else {
        cell.draft.link(flagOutput(cell), operand, cell.origin);
    }
}

void addLogical(Cell& cell, Kind kind) {
    const auto truthOf = [&](const Nets& nets) {
        return nets.size() > 1 ? logic(cell, Kind::AnyOne, nets) : nets;
    };
    cell.add(kind, {{A, truthOf(cell.input("A"))}, {B, truthOf(cell.input("B"))}}, flagOutput(cell));
}

void addGateWithInverter(Cell& cell, Kind kind) {
    cell.add(kind, {{A, cell.input("A", 1)}, {B, logic(cell, Kind::Not, cell.input("B", 1))}},
             flagOutput(cell));
}

/// And-or-invert and or-and-invert, with three inputs or four.
void addCompoundGate(Cell& cell, Kind kind) {
    const auto pair = [&](std::string_view a, std::string_view b) {
        return cell.draft.addLogic(kind == Kind::Nor ? Kind::And : Kind::Or,
                                   {{A, cell.input(a, 1)}, {B, cell.input(b, 1)}}, 1, cell.origin);
    };
    cell.add(kind, {{A, pair("A", "B")}, {B, cell.has("D") ? pair("C", "D") : cell.input("C", 1)}},
             flagOutput(cell));
}

std::vector<NodePort> twoWayInputs(Cell& cell, std::size_t width) {
    return {{In, cell.input("A", width)}, {In, cell.input("B", width)}, {Select, cell.input("S", 1)}};
}

void addMux(Cell& cell, Kind kind) {
    const Nets result = cell.output("Y");
    cell.add(kind, twoWayInputs(cell, result.size()), result);
}

void addInvertingMux(Cell& cell, Kind kind) {
    cell.add(Kind::Not, {{A, cell.draft.addLogic(kind, twoWayInputs(cell, 1), 1, cell.origin)}},
             flagOutput(cell));
}

/// The data inputs are A, B, C, … and the selects S, T, U, V.
void addGateMux(Cell& cell, Kind kind) {
    Nets select;
    for (char name = 'S'; name <= 'V' && (name == 'S' || cell.has({&name, 1})); ++name) {
        select.push_back(cell.input({&name, 1}, 1).front());
    }
    std::vector<NodePort> inputs;
    for (char name = 'A'; inputs.size() < std::size_t{1} << select.size(); ++name) {
        inputs.push_back({In, cell.input({&name, 1}, 1)});
    }
    inputs.push_back({Select, select});
    cell.add(kind, inputs, flagOutput(cell));
}

/// A mux whose data inputs stand side by side in one port.
void addWideMux(Cell& cell, Kind kind) {
    const Nets result = cell.output("Y");
    const Nets select = cell.input("S");
    const bool isOneHot = kind == Kind::OneHotMux;
    const Nets words = cell.input(isOneHot ? "B" : "A");
    const std::size_t count =
        isOneHot ? select.size() : std::size_t{1} << std::min<std::size_t>(select.size(), 32);
    if (words.size() != count * result.size()) {
        cell.markDamaged();
        return;
    }
    std::vector<NodePort> inputs;
    inputs.reserve(count + 2);
    for (std::size_t word = 0; word < count; ++word) {
        inputs.push_back({In, sliceOf(words, word * result.size(), result.size())});
    }
    if (isOneHot) {
        inputs.push_back({Default, cell.input("A", result.size())});
    }
    inputs.push_back({Select, select});
    cell.add(kind, std::move(inputs), result);
}

void addTristate(Cell& cell, Kind kind) {
    cell.renamePort("E", "EN");
    const Nets result = cell.output("Y");
    cell.add(kind,
             {{In, cell.input("A", result.size())},
              {Default, Nets(result.size(), floatingNet)},
              {Select, cell.input("EN", 1)}},
             result);
}

void addLookUpTable(Cell& cell, Kind kind) {
    const Nets address = cell.input("A");
    if (address.size() > TruthTable::mostInputs) {
        cell.markDamaged();
        return;
    }
    cell.add(kind, {{A, address}}, flagOutput(cell)).details =
        tableDetails(address.size(), 1, [&](std::uint32_t row) { return cell.bits("LUT", row, 1); });
}

struct Mapping {
    void (*add)(Cell&, Kind);
    Kind kind;
};

const std::map<std::string_view, Mapping>& mappings() {
    static const std::map<std::string_view, Mapping> table{
        {"$pos", {addWires, {}}},
        {"$buf", {addWires, {}}},
        {"$_BUF_", {addWires, {}}},
        {"$not", {addInverter, Kind::Not}},
        {"$_NOT_", {addInverter, Kind::Not}},
        {"$neg", {addNegation, Kind::Subtract}},
        {"$and", {addBitwise, Kind::And}},
        {"$or", {addBitwise, Kind::Or}},
        {"$xor", {addBitwise, Kind::Xor}},
        {"$xnor", {addBitwise, Kind::Xnor}},
        {"$_AND_", {addBitwise, Kind::And}},
        {"$_OR_", {addBitwise, Kind::Or}},
        {"$_XOR_", {addBitwise, Kind::Xor}},
        {"$_NAND_", {addBitwise, Kind::Nand}},
        {"$_NOR_", {addBitwise, Kind::Nor}},
        {"$_XNOR_", {addBitwise, Kind::Xnor}},
        {"$_ANDNOT_", {addGateWithInverter, Kind::And}},
        {"$_ORNOT_", {addGateWithInverter, Kind::Or}},
        {"$_AOI3_", {addCompoundGate, Kind::Nor}},
        {"$_AOI4_", {addCompoundGate, Kind::Nor}},
        {"$_OAI3_", {addCompoundGate, Kind::Nand}},
        {"$_OAI4_", {addCompoundGate, Kind::Nand}},
        {"$add", {addArithmetic, Kind::Add}},
        {"$sub", {addArithmetic, Kind::Subtract}},
        {"$mul", {addArithmetic, Kind::Multiply}},
        {"$div", {addArithmetic, Kind::Divide}},
        {"$mod", {addArithmetic, Kind::Remainder}},
        {"$pow", {addArithmetic, Kind::Power}},
        {"$shl", {addArithmetic, Kind::ShiftLeft}},
        {"$sshl", {addArithmetic, Kind::ShiftLeft}},
        {"$shr", {addArithmetic, Kind::ShiftRight}},
        {"$sshr", {addArithmetic, Kind::ShiftRightArithmetic}},
        {"$shift", {addArithmetic, Kind::Slide}},
        {"$shiftx", {addArithmetic, Kind::Extract}},
        {"$eq", {addComparison, Kind::Equal}},
        {"$ne", {addComparison, Kind::NotEqual}},
        {"$eqx", {addIdentity, Kind::Equal}},
        {"$nex", {addIdentity, Kind::NotEqual}},
        {"$lt", {addComparison, Kind::Less}},
        {"$le", {addComparison, Kind::LessOrEqual}},
        {"$gt", {addComparison, Kind::Greater}},
        {"$ge", {addComparison, Kind::GreaterOrEqual}},
        {"$reduce_and", {addReduction, Kind::AllOnes}},
        {"$reduce_or", {addReduction, Kind::AnyOne}},
        {"$reduce_bool", {addReduction, Kind::AnyOne}},
        {"$reduce_xor", {addReduction, Kind::OddParity}},
        {"$reduce_xnor", {addReduction, Kind::EvenParity}},
        {"$logic_not", {addReduction, Kind::AllZeros}},
        {"$logic_and", {addLogical, Kind::And}},
        {"$logic_or", {addLogical, Kind::Or}},
        {"$mux", {addMux, Kind::Mux}},
        {"$_MUX_", {addGateMux, Kind::Mux}},
        {"$_MUX4_", {addGateMux, Kind::Mux}},
        {"$_MUX8_", {addGateMux, Kind::Mux}},
        {"$_MUX16_", {addGateMux, Kind::Mux}},
        {"$_NMUX_", {addInvertingMux, Kind::Mux}},
        {"$bmux", {addWideMux, Kind::Mux}},
        {"$pmux", {addWideMux, Kind::OneHotMux}},
        {"$tribuf", {addTristate, Kind::Tristate}},
        {"$_TBUF_", {addTristate, Kind::Tristate}},
        {"$lut", {addLookUpTable, Kind::Module}},
    };
    return table;
}

} // namespace

bool addLogicCell(Cell& cell) {
    const auto found = mappings().find(cell.type);
    if (found == mappings().end()) {
        return false;
    }
    found->second.add(cell, found->second.kind);
    return true;
}

} // namespace dftlens::yosys
