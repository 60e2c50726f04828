#pragma once

// The reader works a line at a time. Every piece of text is a view into its line, which gives its column.

#include "core/netlist/circuit.h"

#include <deque>

namespace dftlens::dp {

struct Line {
    std::string_view text;
    FileId file;
    std::uint32_t number = 0;
};

/// Thrown to give up a line, or one port of it. It never leaves the reader.
struct Mistake {
    std::string_view at; ///< Empty with no data for the start of the line.
    Text cause;          ///< Empty if this only follows from a mistake that was reported before.
    Text remedy;
};

/// What the user typed, cut short enough for a message.
std::string excerpt(std::string_view typed);

/// Owns the text that the views point into, and turns mistakes into diagnostics.
class Sources {
public:
    struct File {
        std::string path;
        std::string text;
    };

    FileId add(std::string path, std::string text);
    const File& operator[](FileId file) const { return m_files[file.index()]; }
    [[nodiscard]] IdRange<FileId> files() const {
        return {FileId(0), static_cast<std::uint32_t>(m_files.size())};
    }

    /// The name that a bare or quoted token spells. It lasts as long as the sources.
    std::string_view nameOf(std::string_view token);

    [[nodiscard]] Location locate(const Line& line, std::string_view at = {}) const;
    /// `line 12`, with its file if that is not the file of `seenFrom`.
    [[nodiscard]] Text mention(const Line& line, const Line& seenFrom) const;

    void report(const Line& line, Mistake mistake);
    /// Runs a step, and reports the mistake that ends it, if any. Does nothing once there are too many.
    template <class Step>
    bool attempt(const Line& line, Step step) {
        if (hasGivenUp()) {
            return false;
        }
        try {
            step();
            return true;
        } catch (Mistake& mistake) {
            report(line, std::move(mistake));
            return false;
        }
    }

    [[nodiscard]] bool hasGivenUp() const { return m_diagnostics.errorCount() >= mostErrors; }
    Diagnostics& diagnostics() { return m_diagnostics; }

    static constexpr std::size_t mostErrors = 100;

private:
    std::deque<File> m_files;
    std::deque<std::string> m_unescapedNames;
    Diagnostics m_diagnostics;
};

} // namespace dftlens::dp
