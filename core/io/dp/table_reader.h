#pragma once

#include "core/io/dp/lexer.h"

namespace dftlens::dp {

/// Builds a module's truth table from its `row` lines.
class TableReader {
public:
    TableReader(const LibraryModule& module, const Sources& sources) : m_module(module), m_sources(sources) {}

    /// The lexer has just taken the word `row`.
    void readRow(const Line& line, Lexer& lexer);
    /// No table if there was no row.
    std::optional<TruthTable> finish() && { return std::move(m_table); }

private:
    struct WrittenRow {
        Line line;
        TruthTable::Row inputs; ///< Unknown means "don't care" here.
        TruthTable::Row outputs;
    };

    void startTable();
    [[nodiscard]] TruthTable::Row readDigits(std::string_view text, bool isOutputSide) const;
    [[nodiscard]] Mistake contradiction(const WrittenRow& row) const;

    const LibraryModule& m_module;
    const Sources& m_sources;
    std::optional<TruthTable> m_table;
    bool m_isImpossible = false;
    std::vector<WrittenRow> m_rows;
};

} // namespace dftlens::dp
