#include "core/io/yosys/source_words.h"

#include <algorithm>

namespace dftlens::yosys {
namespace {

std::size_t stringLength(std::string_view text) {
    std::size_t end = 1;
    while (end < text.size() && text[end] != '"' && text[end] != '\n') {
        end += text[end] == '\\' ? 2 : 1;
    }
    return end + 1;
}

/// Of the comment, string, name or other letter with which the text begins. It may reach past the end.
std::size_t tokenLength(std::string_view text) {
    if (text.starts_with("//")) {
        return text.find('\n');
    }
    if (text.starts_with("/*")) {
        return std::min(text.find("*/", 2), text.size()) + 2;
    }
    if (text.front() == '"') {
        return stringLength(text);
    }
    if (text.front() == '\\') {
        return text.find_first_of(" \t\n");
    }
    if (text.front() == '`' || isNameLetter(text.front())) {
        return std::find_if_not(text.begin() + 1, text.end(), isNameLetter) - text.begin();
    }
    return 1;
}

} // namespace

bool isNameLetter(char letter) {
    return (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z') ||
           (letter >= '0' && letter <= '9') || letter == '_' || letter == '$';
}

std::vector<SourceWord> wordsOf(std::string_view source) {
    std::vector<SourceWord> words;
    std::uint32_t line = 1;
    while (!source.empty()) {
        const std::string_view token = source.substr(0, tokenLength(source));
        if (token.front() == '\\') {
            words.push_back({token.substr(1), line});
        } else if (token.front() == '"' || token.front() == '`' || isNameLetter(token.front())) {
            words.push_back({token, line});
        }
        line += std::ranges::count(token, '\n');
        source.remove_prefix(token.size());
    }
    return words;
}

} // namespace dftlens::yosys
