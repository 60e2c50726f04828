#pragma once

// The two graphs of Strnadel (2006), section 5.2, over one set of virtual ports.

#include "core/base/buckets.h"
#include "core/marking/control_logic.h"

#include <array>

namespace dftlens {

using VertexId = Id<struct VertexTag>;
using EdgeId = Id<struct EdgeTag>;

/// Neighbouring virtual ports of one port. Those that are tied to constants do not count.
using VertexRange = IdRange<VertexId>;

/// Controllability is marked over G_S, and then observability over G_I.
enum class Pass : std::uint8_t { Control, Observe };
inline constexpr std::array bothPasses{Pass::Control, Pass::Observe};

/// As in the paper's tables.
constexpr const char* letterOf(Pass pass) {
    return pass == Pass::Control ? "C" : "O";
}

template <class Value>
struct PerPass {
    std::array<Value, 2> values{};
    Value& operator[](Pass pass) { return values[static_cast<std::size_t>(pass)]; }
    const Value& operator[](Pass pass) const { return values[static_cast<std::size_t>(pass)]; }
};

/// The paper's figures rate all ports on a scale that changes with the scan layout. The data figures rate the
/// original data ports on the scale of full scan, so that layouts compare.
enum class Measure : std::uint8_t { Paper, Data };

/// Σp and Σc, against which a mark's signals and clocks are weighed.
struct Totals {
    std::uint64_t signalBits = 0;
    std::uint64_t clocks = 0;
};

/// A virtual port.
struct Vertex {
    Slice bits;
    ElementId element;
    VertexId
        driver; ///< Invalid for outputs, constants, and free controls that are cut loose from their logic.
    bool isTied : 1 = false;
    bool drivesOutput : 1 = false;
    bool inPaperFigures : 1 = false;
    bool inDataFigures : 1 = false;

    [[nodiscard]] bool isRated(Measure measure) const {
        return measure == Measure::Paper ? inPaperFigures : inDataFigures;
    }
};

/// A way through an element, in the direction in which marks travel: for G_I that is against the data.
struct Edge {
    VertexId target;
    Stretch starts;     ///< In `ranges`. Their weakest virtual port is the one whose mark crosses.
    Stretch conditions; ///< In `ranges`. Each is as controllable as its weakest virtual port.
    std::uint32_t signalBits = 0;
    std::uint32_t clocks = 0;
};

struct PortGraph {
    Controls controls = Controls::Free;
    IdVector<ElementId, Duty> duties;

    IdVector<VertexId, Vertex> vertices;
    std::vector<VertexId> firstVertex; ///< By port, and one more for the end.
    Buckets<VertexId> sinks;

    PerPass<IdVector<EdgeId, Edge>> edges;
    PerPass<IdVector<ElementId, IdRange<EdgeId>>> edgesOf;
    std::vector<VertexRange> ranges;

    PerPass<std::vector<VertexId>> seeds; ///< The primary inputs; the primary outputs and observed ports.
    std::vector<VertexId> freeControls;   ///< Those that no primary input drives directly.

    Totals paperTotals;
    Totals dataTotals;

    [[nodiscard]] const Totals& totals(Measure measure) const {
        return measure == Measure::Paper ? paperTotals : dataTotals;
    }
    [[nodiscard]] VertexRange verticesOf(PortId port) const {
        return {firstVertex[port.index()],
                firstVertex[port.index() + 1].index() - firstVertex[port.index()].index()};
    }
    /// The slice must begin and end at cuts.
    [[nodiscard]] VertexRange verticesOf(const Slice& slice) const;
    /// The bits that a range spans.
    [[nodiscard]] Slice bitsOf(const VertexRange& range) const;
};

PortGraph buildPortGraph(const Circuit& circuit, Controls controls);

} // namespace dftlens
