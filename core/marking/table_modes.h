#pragma once

// Derives the modes of a module from its truth table, as in Fig. 2 of Strnadel (2006).
//
// Nearly every output bit of any table can be set when taken alone, so marking each such bit would call a
// decoder transparent. The bits of one port that get modes are therefore onto, or one-to-one, all together.

#include "core/marking/modes.h"
#include "core/netlist/truth_table.h"

namespace dftlens {

struct TableMode {
    BitMask from = 0;
    BitMask to = 0;
    BitMask conditions = 0;
    Transfer transfer;
};

/// How a table's bits are grouped into ports, lowest first.
template <class PortType>
struct TablePorts {
    std::vector<PortType> inputs;
    std::vector<PortType> outputs;
};

std::vector<TableMode> deriveModes(const TruthTable& table, const TablePorts<std::uint32_t>& widths);

void addTableModes(std::span<const TableMode> derived, const TablePorts<Slice>& ports, ModeList& modes);

/// Adds one bit to a list of slices, lengthening the last slice if the bit continues it.
void appendBit(std::vector<Slice>& slices, PortId port, std::uint32_t bit);

} // namespace dftlens
