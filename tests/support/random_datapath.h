#pragma once

#include "core/base/random.h"

#include <string>

namespace dftlens::test {

enum class DatapathStyle : std::uint8_t {
    SharedUnits, ///< Muxes choose the units' operands among the registers, and the registers' among the
                 ///< units.
    Pipeline,    ///< A chain of units and registers whose feedback is mostly short.
    Anything,    ///< Any unit may feed any later one, and parts may be unreachable or unused.
};

struct DatapathShape {
    std::uint32_t registers = 6; ///< At least 1, like the units.
    std::uint32_t units = 3;     ///< Operand and register muxes come on top.
    DatapathStyle style = DatapathStyle::SharedUnits;
    std::uint32_t width = 8;
    /// Slices, concatenations, constants, enables, resets, and every kind of element but library modules.
    bool isVaried = false;
};

/// Valid .dp text with one declaration a line, so that the lines may be shuffled. The registers are R1, R2, …
std::string randomDatapath(Random& random, const DatapathShape& shape);

} // namespace dftlens::test
