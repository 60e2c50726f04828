#include "core/sim/evaluate.h"

namespace dftlens {
namespace {

BitVector evaluateKind(ElementKind kind, const Operands& operands) {
    const auto evaluate = infoOf(kind).evaluate;
    return evaluate != nullptr ? evaluate(operands) : BitVector(operands.resultWidth, Bit::Unknown);
}

/// An ALU is all of its operations side by side, and a mux.
BitVector evaluateAlu(const AluDetails& alu, const Operands& operands) {
    const std::uint32_t width = operands.resultWidth;
    const bool isSigned = operands.isSigned.both();
    const std::vector<BitVector> fitted{operands.values[0].resized(width, isSigned),
                                        operands.values[1].resized(width, isSigned)};
    std::vector<BitVector> choices;
    for (const ElementKind operation : alu.operations) {
        const Family family = infoOf(operation).family;
        const bool needsOneWidth = family == Family::Bitwise || family == Family::Inverter;
        const std::span<const BitVector> values = needsOneWidth ? fitted : operands.values.first(2);
        choices.push_back(evaluateKind(operation, {values, operands.isSigned, width}));
    }
    choices.push_back(operands.values.back());
    return evaluateKind(ElementKind::Mux, {choices, {}, width});
}

/// The bits on which all the rows that the inputs may mean agree.
TruthTable::Row lookUp(const TruthTable& table, std::span<const BitVector> inputs) {
    BitMask ones = 0;
    BitMask open = 0;
    BitMask place = 1;
    for (const BitVector& input : inputs) {
        for (std::uint32_t bit = 0; bit < input.width(); ++bit, place <<= 1U) {
            ones |= input[bit] == Bit::One ? place : 0;
            open |= input[bit] == Bit::Unknown ? place : 0;
        }
    }
    TruthTable::Row common = table.rows[ones];
    const BitMask all = lowBits(table.outputBits);
    for (BitMask guess = open; guess != 0 && common.unknown != all; guess = (guess - 1) & open) {
        const TruthTable::Row& row = table.rows[ones | guess];
        common.unknown |= row.unknown | (row.value ^ common.value);
    }
    return common;
}

std::vector<BitVector> evaluateModule(const LibraryModule& definition, std::span<const BitVector> inputs) {
    const TruthTable::Row row = definition.table ? lookUp(*definition.table, inputs) : TruthTable::Row();
    std::vector<BitVector> outputs;
    BitMask place = 1;
    for (const ModulePort& port : std::span(definition.ports).subspan(inputs.size())) {
        BitVector& output = outputs.emplace_back(port.width, Bit::Unknown);
        for (std::uint32_t bit = 0; definition.table && bit < port.width; ++bit, place <<= 1U) {
            if ((row.unknown & place) == 0) {
                output.set(bit, toBit((row.value & place) != 0));
            }
        }
    }
    return outputs;
}

} // namespace

std::vector<BitVector> evaluateElement(const Circuit& circuit, ElementId element,
                                       std::span<const BitVector> inputs) {
    const Element& data = circuit[element];
    if (data.kind == ElementKind::Module) {
        return evaluateModule(circuit.moduleOf(element), inputs);
    }
    const Operands operands{inputs, data.isSigned, circuit[data.ports.last()].width};
    std::vector<BitVector> outputs;
    outputs.push_back(data.kind == ElementKind::Alu
                          ? evaluateAlu(circuit.details<AluDetails>(element), operands)
                          : evaluateKind(data.kind, operands));
    return outputs;
}

BitVector evaluateSignal(SignalView signal, const IdVector<PortId, BitVector>& values) {
    const auto valueOf = [&](const Chunk& chunk) {
        return chunk.isConstant() ? BitVector(chunk.width, chunk.constant)
                                  : values[chunk.driver].slice(chunk.low, chunk.width);
    };
    if (signal.size() == 1) {
        return valueOf(signal.front());
    }
    std::uint32_t width = 0;
    for (const Chunk& chunk : signal) {
        width += chunk.width;
    }
    BitVector value(width);
    std::uint32_t low = 0;
    for (const Chunk& chunk : signal) {
        value.assign(low, valueOf(chunk));
        low += chunk.width;
    }
    return value;
}

std::vector<BitVector> evaluateInputs(const Circuit& circuit, ElementId element,
                                      const IdVector<PortId, BitVector>& values) {
    std::vector<BitVector> inputs;
    inputs.reserve(circuit[element].ports.count);
    for (const PortId port : circuit[element].ports) {
        if (!circuit[port].isOutput()) {
            inputs.push_back(evaluateSignal(circuit.signalOf(port), values));
        }
    }
    return inputs;
}

} // namespace dftlens
