#pragma once

// What .dp files and Verilog spell alike.

#include "core/netlist/signal.h"
#include "core/netlist/truth_table.h"

#include <functional>

namespace dftlens {

/// `8'd3`, `8'hf0`, `4'b01x0`, `8'bx`
std::string sizedLiteral(const BitVector& value);

/// `R[3:0]`, `8'd3`, `{{4{A[3]}}, A, 1'b0}`
std::string spellSignal(SignalView signal, const std::function<std::string(const Chunk&)>& spellWire);

std::string joinedWith(const std::vector<std::string>& parts, std::string_view separator);

/// Equal rows of a table that differ only in their lowest inputs.
struct RowBlock {
    BitVector inputs; ///< X for those that do not matter.
    BitVector outputs;
};

std::vector<RowBlock> blocksOf(const TruthTable& table);

/// Whether all stretches of this width are the same.
bool repeatsEvery(const BitVector& bits, std::uint32_t width);

} // namespace dftlens
