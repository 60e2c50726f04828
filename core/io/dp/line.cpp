#include "core/io/dp/line.h"

#include "core/base/names.h"
#include "core/io/dp/lexer.h"

namespace dftlens::dp {
namespace {

bool beginsCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xc0U) != 0x80U;
}

} // namespace

std::string excerpt(std::string_view typed) {
    std::size_t length = 60;
    if (typed.size() <= length) {
        return std::string(typed);
    }
    while (length > 0 && !beginsCharacter(typed[length])) {
        --length;
    }
    return std::string(typed.substr(0, length)) + "…";
}

FileId Sources::add(std::string path, std::string text) {
    m_files.push_back({std::move(path), std::move(text)});
    return files().last();
}

std::string_view Sources::nameOf(std::string_view token) {
    if (!token.starts_with('"')) {
        return token;
    }
    if (token.find('\\') == std::string_view::npos) {
        return token.substr(1, token.size() - 2);
    }
    return m_unescapedNames.emplace_back(unquoted(token));
}

Location Sources::locate(const Line& line, std::string_view at) const {
    const char* const place = at.data() != nullptr ? at.data() : trimmed(line.text).data();
    const auto before = std::ranges::count_if(line.text.substr(0, place - line.text.data()), beginsCharacter);
    return {(*this)[line.file].path, line.number, static_cast<std::uint32_t>(before) + 1};
}

Text Sources::mention(const Line& line, const Line& seenFrom) const {
    return line.file == seenFrom.file
               ? Text::tr("line %1").arg(line.number)
               : Text::tr("line %1 of %2").arg(line.number).arg((*this)[line.file].path);
}

void Sources::report(const Line& line, Mistake mistake) {
    if (!mistake.cause.empty() && !hasGivenUp()) {
        m_diagnostics.error(locate(line, mistake.at), std::move(mistake.cause), std::move(mistake.remedy));
    }
}

} // namespace dftlens::dp
