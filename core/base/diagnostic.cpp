#include "core/base/diagnostic.h"

#include <algorithm>
#include <tuple>

namespace dftlens {

Text Diagnostic::toText() const {
    Text text = remedy.empty() ? cause : Text::joined({cause, remedy}, ". ");
    if (severity == Severity::Warning) {
        text = Text::tr("warning: %1").arg(text);
    }
    if (where.file.empty()) {
        return text;
    }
    std::string place = where.file;
    if (where.line != 0) {
        place += ":" + std::to_string(where.line);
        if (where.column != 0) {
            place += ":" + std::to_string(where.column);
        }
    }
    return Text::joined({Text::verbatim(place), text}, ": ");
}

void Diagnostics::error(Location where, Text cause, Text remedy) {
    m_entries.push_back({Severity::Error, std::move(where), std::move(cause), std::move(remedy)});
    ++m_errorCount;
}

void Diagnostics::warn(Location where, Text cause, Text remedy) {
    m_entries.push_back({Severity::Warning, std::move(where), std::move(cause), std::move(remedy)});
}

void Diagnostics::append(const Diagnostics& other) {
    m_entries.insert(m_entries.end(), other.m_entries.begin(), other.m_entries.end());
    m_errorCount += other.m_errorCount;
}

void Diagnostics::sort() {
    std::ranges::stable_sort(m_entries, {}, [](const Diagnostic& entry) {
        return std::tie(entry.where.file, entry.where.line, entry.where.column);
    });
}

Text Diagnostics::toText() const {
    std::vector<Text> lines;
    lines.reserve(m_entries.size());
    for (const Diagnostic& entry : m_entries) {
        lines.push_back(entry.toText());
    }
    return Text::joined(lines, "\n");
}

} // namespace dftlens
