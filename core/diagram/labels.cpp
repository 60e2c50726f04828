#include "core/diagram/labels.h"

namespace dftlens::layout {
namespace {

bool startsCharacter(char byte) {
    return (static_cast<unsigned char>(byte) & 0xc0U) != 0x80U;
}

/// In hundredths of the font's size, for a wide sans-serif face.
int characterWidth(char firstByte) {
    const auto code = static_cast<unsigned char>(firstByte);
    if (code >= 0x80U) {
        constexpr unsigned firstIdeograph = 0xe3U;
        return code >= firstIdeograph ? 100 : 80;
    }
    if (std::string_view("ijlftrI.,:[]() ").find(firstByte) != std::string_view::npos) {
        return 38;
    }
    if (std::string_view("mwMW<>=+%&").find(firstByte) != std::string_view::npos) {
        return 92;
    }
    return firstByte >= 'A' && firstByte <= 'Z' ? 72 : 62;
}

} // namespace

int textWidth(std::string_view words, int size) {
    int hundredths = 0;
    for (const char byte : words) {
        hundredths += startsCharacter(byte) ? characterWidth(byte) : 0;
    }
    return hundredths * size / 100 + 2;
}

std::string elided(std::string_view words, std::size_t most) {
    std::vector<std::size_t> starts;
    for (std::size_t byte = 0; byte < words.size(); ++byte) {
        if (startsCharacter(words[byte])) {
            starts.push_back(byte);
        }
    }
    if (starts.size() <= most) {
        return std::string(words);
    }
    // The end of a path says more than its beginning.
    if (const std::size_t dot = words.find('.', starts[starts.size() - most]);
        dot != std::string_view::npos && words.size() - dot > most / 3) {
        return "…" + std::string(words.substr(dot + 1));
    }
    const std::size_t head = words.find('.') == std::string_view::npos ? (most - 1) * 2 / 5 : 0;
    const std::size_t tail = most - 1 - head;
    return std::string(words.substr(0, starts[head])) + "…" +
           std::string(words.substr(starts[starts.size() - tail]));
}

Label makeLabel(std::string_view words, LabelStyle style, Point anchor, PortId port) {
    const int width = textWidth(words, style.size);
    const int left = anchor.x - width * static_cast<int>(style.alignment) / 2;
    const int top = anchor.y - style.size / 2;
    return {Text::verbatim(words),
            {left, top, left + width, top + style.size},
            style.size,
            style.role,
            style.alignment,
            port};
}

} // namespace dftlens::layout
