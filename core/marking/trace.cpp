#include "core/marking/trace.h"

namespace dftlens {

Trace::Trace(IdVector<RowId, TraceRow> rows, std::uint32_t firstObservingStep, std::uint32_t vertexCount)
    : m_rows(std::move(rows)), m_firstObservingStep(firstObservingStep),
      m_history(vertexCount, [this](auto put) {
          for (const RowId row : m_rows.ids()) {
              put(m_rows[row].vertex.index(), row);
          }
      }) {}

IdRange<RowId> Trace::rowsOfStep(std::uint32_t step) const {
    const auto found = std::ranges::equal_range(m_rows, step, {}, &TraceRow::step);
    return {RowId(static_cast<std::size_t>(found.begin() - m_rows.begin())),
            static_cast<std::uint32_t>(found.size())};
}

RowId Trace::rowAfter(std::uint32_t step, Pass pass, VertexId vertex) const {
    const std::span<const RowId> history = m_history[vertex.index()];
    const auto later = std::ranges::partition_point(
        history, [&](RowId row) { return m_rows[row].step <= step && passOf(row) <= pass; });
    return later != history.begin() && passOf(*(later - 1)) == pass ? *(later - 1) : RowId();
}

RowId Trace::rowBefore(RowId row) const {
    const TraceRow& data = m_rows[row];
    return data.source.isValid() ? rowAfter(data.step - 1, passOf(row), data.source) : RowId();
}

} // namespace dftlens
