#pragma once

// Chooses what a picture shows.

#include "core/diagram/schematic.h"
#include "core/marking/marking.h"

namespace dftlens {

/// Past this many elements, the whole schematic is not offered.
constexpr std::uint32_t mostElementsDrawn = 3000;

/// Without pins and test logic.
std::uint32_t countElements(const Circuit& circuit);

/// Nobody can read such a design's whole schematic, so it opens with its registers only.
bool isLarge(const Circuit& circuit);

enum class Detail : std::uint8_t {
    Whole,
    Registers, ///< By verdict, worst first; with the pins too if there are hardly any.
    Cone,
};

struct PictureChoice {
    Detail detail = Detail::Whole;
    bool showsControls = false;
    std::string coneCentre; ///< A port's name. If the circuit has none such, its registers are drawn.
    std::uint32_t coneSize = 20;
};

/// A cone needs the marking's trace.
Diagram drawPicture(const MarkedCircuit& marked, const PictureChoice& choice, const ProgramRunner& run,
                    const std::stop_token& stop, Diagnostics& diagnostics);

/// The elements nearest to a port among those that feed it and those that it feeds. Its test paths, or what
/// blocks them, come first.
std::vector<ElementId> coneOf(const MarkedCircuit& marked, PortId port, std::uint32_t mostElements);

} // namespace dftlens
