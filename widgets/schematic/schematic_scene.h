#pragma once

#include "core/diagram/diagram.h"
#include "core/netlist/circuit.h"
#include "widgets/schematic/overlay.h"
#include "widgets/theme/theme.h"

#include <memory>

namespace dftlens {

/// All that decides how the schematic looks, on the screen and in a file.
struct SchematicScene {
    std::shared_ptr<const Circuit> circuit;
    std::shared_ptr<const Diagram> diagram;
    HeatMap heat;
    Highlight highlight;
    Theme theme = Theme::light();

    [[nodiscard]] bool isEmpty() const { return !circuit || !diagram; }
};

} // namespace dftlens
