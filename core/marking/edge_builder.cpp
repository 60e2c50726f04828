#include "core/marking/edge_builder.h"

#include "core/marking/cuts.h"

namespace dftlens {
namespace {

bool hasUnknownBit(SignalView signal, const Slice& bits) {
    std::uint32_t position = 0;
    for (const Chunk& chunk : signal) {
        if (chunk.isConstant() && chunk.constant == Bit::Unknown && position < bits.end() &&
            position + chunk.width > bits.low) {
            return true;
        }
        position += chunk.width;
    }
    return false;
}

} // namespace

EdgeBuilder::EdgeBuilder(const Circuit& circuit, PortGraph& graph) : m_circuit(circuit), m_graph(graph) {
    // Two-operand elements need about this much, and growing such large arrays would copy them.
    graph.ranges.reserve(std::size_t{2} * graph.vertices.size());
    for (const Pass pass : bothPasses) {
        graph.edges[pass].reserve(graph.vertices.size());
        graph.edgesOf[pass].reserve(circuit.elements().count);
    }
}

void EdgeBuilder::addElement(const ModeList& list) {
    const PerPass<std::uint32_t> before{
        {m_graph.edges[Pass::Control].size(), m_graph.edges[Pass::Observe].size()}};
    for (const Mode& mode : list.modes()) {
        if (mode.split == Split::Whole) {
            addPiece(list, mode, list.from(mode), list.to(mode), 0);
            continue;
        }
        const Slice& from = list.from(mode).front();
        const Slice& to = list.to(mode).front();
        for (const VertexId vertex : m_graph.verticesOf(to)) {
            const Slice toPiece = m_graph.vertices[vertex].bits;
            const std::uint32_t offset = toPiece.low - to.low;
            const Slice fromPiece =
                mode.split == Split::Fan ? from : Slice{from.port, from.low + offset, toPiece.width};
            addPiece(list, mode, {&fromPiece, 1}, {&toPiece, 1}, offset);
            if (offset > 0 &&
                std::ranges::count(list.conditions(mode), Extent::LowerBits, &Condition::extent) > 0) {
                addSeenWithLowerBits(list, mode, fromPiece, offset);
            }
        }
    }
    for (const Pass pass : bothPasses) {
        m_graph.edgesOf[pass].add({EdgeId(before[pass]), m_graph.edges[pass].size() - before[pass]});
    }
}

void EdgeBuilder::addPiece(const ModeList& list, const Mode& mode, std::span<const Slice> from,
                           std::span<const Slice> to, std::uint32_t offset) {
    Conditions conditions;
    if (!addConditions(list.conditions(mode), from, offset, to.front().width, conditions)) {
        return;
    }
    if (mode.transfer.onto) {
        addEdges(Pass::Control, from, to, conditions, mode.clocks);
    }
    if (mode.transfer.oneToOne) {
        addEdges(Pass::Observe, to, from, conditions, mode.clocks);
    }
}

// Whoever sees the lower bits of a sum too can work out the carry, and need not set them. Without this edge,
// a cut made anywhere would take observability away from an adder.
void EdgeBuilder::addSeenWithLowerBits(const ModeList& list, const Mode& mode, const Slice& piece,
                                       std::uint32_t offset) {
    const Slice from{piece.port, piece.low - offset, offset + piece.width};
    const Slice to{list.to(mode).front().port, list.to(mode).front().low, from.width};
    m_otherConditions.clear();
    std::ranges::remove_copy(list.conditions(mode), std::back_inserter(m_otherConditions), Extent::LowerBits,
                             &Condition::extent);
    if (Conditions conditions;
        addConditions(m_otherConditions, {&from, 1}, offset, piece.width, conditions)) {
        addEdges(Pass::Observe, {&to, 1}, {&piece, 1}, conditions, mode.clocks);
    }
}

bool EdgeBuilder::addConditions(std::span<const Condition> wanted, std::span<const Slice> from,
                                std::uint32_t offset, std::uint32_t width, Conditions& conditions) {
    conditions.ranges.first = static_cast<std::uint32_t>(m_graph.ranges.size());
    m_conditionDrivers.clear();
    const bool canBeHeld = std::ranges::all_of(wanted, [&](const Condition& condition) {
        return addCondition(bitsNeeded(m_circuit, condition, offset, width), conditions);
    });
    std::ranges::sort(m_conditionDrivers);
    if (!canBeHeld || isAmongConditions(from)) {
        m_graph.ranges.resize(conditions.ranges.first);
        return false;
    }
    return true;
}

bool EdgeBuilder::addCondition(const Slice& bits, Conditions& conditions) {
    if (bits.width == 0) {
        return true;
    }
    const VertexRange range = m_graph.verticesOf(bits);
    const std::uint32_t signalsBefore = conditions.signalBits[Pass::Control];
    for (const VertexId id : range) {
        const Vertex& vertex = m_graph.vertices[id];
        if (vertex.isTied) {
            if (hasUnknownBit(m_circuit.signalOf(bits.port), vertex.bits)) {
                return false;
            }
            continue;
        }
        // What already drives an output costs no further signals while observing (Table 3 of the paper).
        const bool isSeenAnyway = vertex.driver.isValid() && m_graph.vertices[vertex.driver].drivesOutput;
        conditions.signalBits[Pass::Control] += vertex.bits.width;
        conditions.signalBits[Pass::Observe] += isSeenAnyway ? 0 : vertex.bits.width;
        if (vertex.driver.isValid() && !isFreeControl(m_circuit, bits.port, m_graph.controls)) {
            m_conditionDrivers.push_back(vertex.driver);
        }
    }
    if (conditions.signalBits[Pass::Control] > signalsBefore) {
        m_graph.ranges.push_back(range);
        ++conditions.ranges.count;
    }
    return true;
}

/// One wire cannot vary as the data and stand still as a condition.
bool EdgeBuilder::isAmongConditions(std::span<const Slice> from) const {
    for (const Slice& slice : from) {
        for (const VertexId id : m_graph.verticesOf(slice)) {
            if (std::ranges::binary_search(m_conditionDrivers, m_graph.vertices[id].driver)) {
                return true;
            }
        }
    }
    return false;
}

void EdgeBuilder::addEdges(Pass pass, std::span<const Slice> starts, std::span<const Slice> targets,
                           const Conditions& conditions, std::uint32_t clocks) {
    Stretch startRanges{static_cast<std::uint32_t>(m_graph.ranges.size())};
    for (const Slice& slice : starts) {
        const VertexRange range = m_graph.verticesOf(slice);
        for (const VertexId id : range) {
            if (!m_graph.vertices[id].isTied) {
                m_graph.ranges.push_back(range);
                ++startRanges.count;
                break;
            }
        }
    }
    if (startRanges.count == 0) {
        return;
    }
    for (const Slice& slice : targets) {
        for (const VertexId target : m_graph.verticesOf(slice)) {
            m_graph.edges[pass].add(
                {target, startRanges, conditions.ranges, conditions.signalBits[pass], clocks});
        }
    }
}

} // namespace dftlens
