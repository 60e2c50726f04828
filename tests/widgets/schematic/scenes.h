#pragma once

#include "tests/core/diagram/drawing.h"
#include "widgets/schematic/schematic_scene.h"

#include <map>

namespace dftlens::test {

/// Every port is easy to test, except for those in `exceptions`.
inline SchematicScene sceneOf(Circuit source, std::map<std::string, std::vector<HeatPiece>> exceptions = {}) {
    const auto circuit = std::make_shared<const Circuit>(std::move(source));
    SchematicScene scene{circuit, std::make_shared<const Diagram>(draw(*circuit))};
    scene.heat.heatOf = [circuit, exceptions = std::move(exceptions)](PortId port) {
        const auto found = exceptions.find(circuit->nameOf(port));
        return found != exceptions.end()
                   ? found->second
                   : std::vector<HeatPiece>{{0, (*circuit)[port].width, HeatState::Marked, 1}};
    };
    scene.heat.legend = {
        QStringLiteral("Observability"), {{0, QStringLiteral("hard")}}, QStringLiteral("no mark")};
    return scene;
}

} // namespace dftlens::test
