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
    void addSeenWithLowerBits(const ModeList& list, const Mode& mode, const Slice& piece,
                              std::uint32_t offset);
    /// False, with nothing added, if the conditions cannot be held while `from` varies.
    bool addConditions(std::span<const Condition> wanted, std::span<const Slice> from, std::uint32_t offset,
                       std::uint32_t width, Conditions& conditions);
    bool addCondition(const Slice& bits, Conditions& conditions);
    void addEdges(Pass pass, std::span<const Slice> starts, std::span<const Slice> targets,
                  const Conditions& conditions, std::uint32_t clocks);
    [[nodiscard]] bool isAmongConditions(std::span<const Slice> from) const;

    const Circuit& m_circuit;
    PortGraph& m_graph;
    std::vector<VertexId> m_conditionDrivers;
    std::vector<Condition> m_otherConditions;
};

} // namespace dftlens
