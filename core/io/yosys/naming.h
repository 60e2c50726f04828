#pragma once

#include "core/io/yosys/draft.h"

namespace dftlens::yosys {

/// Gives registers and latches the names of their variables, and cuts those whose bits are not neighbours in
/// one variable.
void nameRegisters(Draft& draft);

/// Gives every node a scope, a line if one can be found, and a name of its own; and puts the nodes in the
/// order of the source, after the pins.
void nameAndSortNodes(Draft& draft);

/// `name`, `name[3]` or `name[7:4]`, with the indices of the declaration.
std::string nameOfBits(const Wire& wire, std::size_t low, std::size_t width);

} // namespace dftlens::yosys
