#pragma once

#include "core/io/yosys/draft.h"

namespace dftlens::yosys {

/// Yosys gives a memory one write port for each assignment, enabled bit by bit through muxes that choose
/// between ones and zeros. This leaves one port for each address, and one enable for each lane.
void simplifyWritePorts(Draft& draft);

} // namespace dftlens::yosys
