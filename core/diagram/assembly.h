#pragma once

#include "core/diagram/arrangement.h"

namespace dftlens::layout {

/// Turns an arrangement into geometry. A long, low picture is folded into rows, like lines of text.
Diagram assemble(const Section& section, const Layers& layers, const Arrangement& arrangement);

} // namespace dftlens::layout
