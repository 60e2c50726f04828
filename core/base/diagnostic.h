#pragma once

#include "core/base/text.h"

#include <cstdint>
#include <optional>

namespace dftlens {

/// A place in a file. A line or column of 0 is unknown.
struct Location {
    std::string file;
    std::uint32_t line = 0;
    std::uint32_t column = 0;
};

enum class Severity : std::uint8_t { Warning, Error };

struct Diagnostic {
    Severity severity = Severity::Error;
    Location where;
    Text cause;
    Text remedy;

    /// `FILE:LINE:COLUMN: cause. Remedy.`, less whatever is unknown.
    [[nodiscard]] Text toText() const;
};

/// Where a job collects its errors and warnings. A function that fails adds an error and returns no value.
class Diagnostics {
public:
    void error(Location where, Text cause, Text remedy = {});
    void warn(Location where, Text cause, Text remedy = {});
    void append(const Diagnostics& other);
    /// Orders the entries by file and line.
    void sort();

    [[nodiscard]] std::size_t errorCount() const { return m_errorCount; }
    [[nodiscard]] bool hasErrors() const { return m_errorCount > 0; }
    [[nodiscard]] const std::vector<Diagnostic>& entries() const { return m_entries; }
    /// One entry a line.
    [[nodiscard]] Text toText() const;

private:
    std::vector<Diagnostic> m_entries;
    std::size_t m_errorCount = 0;
};

} // namespace dftlens
