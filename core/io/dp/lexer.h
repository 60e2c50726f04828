#pragma once

#include "core/io/dp/line.h"

namespace dftlens::dp {

/// Replaces the spaces, quotes and dashes of word processors by plain ones, except within straight quotes.
/// One character always becomes one, so columns stay as the user sees them.
std::string withPlainTypography(std::string text);

/// The name that a bare or quoted token spells.
std::string unquoted(std::string_view token);

bool isKeyword(std::string_view token, std::string_view lowerCaseKeyword);
bool isNumber(std::string_view token);
bool isName(std::string_view token);

/// A decimal number within limits.
std::uint32_t countOf(std::string_view token, std::uint32_t least, std::uint32_t most);

/// From the start of one view to the end of a later one in the same line.
std::string_view spanning(std::string_view first, std::string_view last);

struct BitRange {
    std::uint32_t low = 0;
    std::uint32_t width = 0;
};

/// Cuts text into words, quoted names and symbols. At a comment or the end, the token is empty.
class Lexer {
public:
    explicit Lexer(std::string_view text) : m_rest(text) { take(); }

    [[nodiscard]] std::string_view peek() const { return m_next; }
    [[nodiscard]] std::string_view previous() const { return m_previous; }
    [[nodiscard]] bool atEnd() const { return m_next.empty(); }

    std::string_view take();
    /// Takes the next token if it is this symbol or keyword.
    bool accept(std::string_view wanted);
    void expect(std::string_view wanted);
    void expectEnd() const;

    /// As typed, with its quotes if it has any.
    std::string_view takeName();
    std::uint32_t takeWidth();
    /// `[7:4]` or `[0]` after the name of a word so wide; all of the word if there is neither.
    BitRange takeRange(std::string_view name, std::uint32_t width);

    /// The mistake of finding the next token in the place of something else.
    [[nodiscard]] Mistake expected(Text what) const;

private:
    std::string_view m_rest;
    std::string_view m_next;
    std::string_view m_previous;
};

} // namespace dftlens::dp
