#pragma once

#include "core/marking/mark.h"

namespace dftlens {

using RowId = Id<struct RowTag>;

/// One mark, as a wave gave it.
struct TraceRow {
    std::uint32_t step = 0;
    VertexId vertex;
    Mark mark;
    VertexId source; ///< Where it came from; invalid at a primary pin or a free control.
    EdgeId edge;     ///< Invalid if it came by wire.
};

/// All that the waves did, in order. Playback and "Why?" only read this.
class Trace {
public:
    Trace() = default;
    Trace(IdVector<RowId, TraceRow> rows, std::uint32_t firstObservingStep, std::uint32_t vertexCount);

    const TraceRow& operator[](RowId row) const { return m_rows[row]; }
    [[nodiscard]] IdRange<RowId> rows() const { return m_rows.ids(); }
    [[nodiscard]] Pass passOfStep(std::uint32_t step) const {
        return step < m_firstObservingStep ? Pass::Control : Pass::Observe;
    }
    [[nodiscard]] Pass passOf(RowId row) const { return passOfStep(m_rows[row].step); }
    [[nodiscard]] std::uint32_t stepCount() const { return m_rows.empty() ? 0 : m_rows[rows().last()].step; }
    [[nodiscard]] IdRange<RowId> rowsOfStep(std::uint32_t step) const;

    /// The row that gave a virtual port the mark that it has after `step`; invalid if it has none by then.
    [[nodiscard]] RowId rowAfter(std::uint32_t step, Pass pass, VertexId vertex) const;
    [[nodiscard]] RowId finalRow(Pass pass, VertexId vertex) const {
        return rowAfter(stepCount(), pass, vertex);
    }
    /// The row whose mark crossed a wire or an edge to become this one; invalid at the start of a path.
    [[nodiscard]] RowId rowBefore(RowId row) const;

private:
    IdVector<RowId, TraceRow> m_rows;
    std::uint32_t m_firstObservingStep = 0;
    Buckets<RowId> m_history;
};

} // namespace dftlens
