#pragma once

#include "core/marking/port_graph.h"

namespace dftlens {

/// Turns the modes of each element, in their order, into edges between the graph's virtual ports.
class EdgeBuilder {
public:
    EdgeBuilder(const Circuit& circuit, PortGraph& graph);

    void addElement(const ModeList& list);

private:
    struct Conditions {
        Stretch ranges;
        PerPass<std::uint32_t> signalBits;
    };

    void addPiece(const ModeList& list, const Mode& mode, std::span<const Slice> from,
                  std::span<const Slice> to, std::uint32_t offset);
    bool addCondition(const Slice& bits, Conditions& conditions);
    void addEdges(Pass pass, std::span<const Slice> starts, std::span<const Slice> targets,
                  const Conditions& conditions, std::uint32_t clocks);
    [[nodiscard]] bool isAmongConditions(std::span<const Slice> from) const;

    const Circuit& m_circuit;
    PortGraph& m_graph;
    std::vector<VertexId> m_conditionDrivers;
};

} // namespace dftlens
