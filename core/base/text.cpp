#include "core/base/text.h"

namespace dftlens {

Text Text::tr(const char* pattern) {
    Text text;
    text.m_pattern = pattern;
    return text;
}

Text Text::verbatim(std::string_view words) {
    Text text;
    text.m_words = words;
    return text;
}

Text Text::joined(const std::vector<Text>& parts, std::string_view separator) {
    Text text = verbatim(parts.empty() ? std::string_view() : separator);
    text.m_arguments = parts;
    return text;
}

Text Text::arg(Text argument) && {
    m_arguments.push_back(std::move(argument));
    return std::move(*this);
}

std::string Text::render(const Translator& translate) const {
    std::string result;
    if (m_pattern == nullptr) {
        for (const Text& part : m_arguments) {
            result += (&part == m_arguments.data() ? "" : m_words) + part.render(translate);
        }
        return m_arguments.empty() ? m_words : result;
    }
    const std::string pattern = translate ? translate(m_pattern) : m_pattern;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        const auto argument = static_cast<std::size_t>(pattern[at + 1] - '1');
        if (pattern[at] == '%' && argument < m_arguments.size()) {
            result += m_arguments[argument].render(translate);
            ++at;
        } else {
            result += pattern[at];
        }
    }
    return result;
}

} // namespace dftlens
