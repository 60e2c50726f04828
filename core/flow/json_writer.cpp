#include "core/flow/json_writer.h"

#include <array>
#include <charconv>
#include <cmath>
#include <ostream>

namespace dftlens {

JsonWriter& JsonWriter::key(std::string_view name) {
    separate(m_depth == 1);
    quote(name);
    m_buffer += ": ";
    m_place = Place::AfterKey;
    return *this;
}

void JsonWriter::value(std::string_view text) {
    separate(false);
    quote(text);
}

void JsonWriter::value(bool flag) {
    literal(flag ? "true" : "false");
}

void JsonWriter::value(double number) {
    std::array<char, 32> digits{};
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr;
    literal(std::isfinite(number) ? std::string_view(digits.data(), end) : "null");
}

void JsonWriter::literal(std::string_view text) {
    separate(false);
    m_buffer += text;
}

// Each top-level member and each object in a top-level list gets a line, so that grep and diff work.
void JsonWriter::separate(bool wantsNewLine) {
    if (m_place == Place::Later) {
        m_buffer += wantsNewLine ? "," : ", ";
    }
    if (m_place != Place::AfterKey && wantsNewLine) {
        m_buffer += '\n';
        m_buffer.append(2 * m_depth, ' ');
    }
    m_place = Place::Later;
}

void JsonWriter::quote(std::string_view text) {
    m_buffer += '"';
    for (const char letter : text) {
        const auto code = static_cast<unsigned char>(letter);
        if (code < 0x20) {
            m_buffer += code < 0x10 ? "\\u000" : "\\u001";
            m_buffer += "0123456789abcdef"[code & 15U];
            continue;
        }
        if (letter == '"' || letter == '\\') {
            m_buffer += '\\';
        }
        m_buffer += letter;
    }
    m_buffer += '"';
}

void JsonWriter::open(char bracket) {
    separate(m_depth == 2);
    m_buffer += bracket;
    m_place = Place::First;
    ++m_depth;
}

void JsonWriter::close(char bracket) {
    constexpr std::size_t flushSize = 1U << 16U;
    m_place = Place::Later;
    if (--m_depth == 0) {
        m_buffer += {'\n', bracket, '\n'};
    } else {
        m_buffer += bracket;
    }
    if (m_depth == 0 || m_buffer.size() > flushSize) {
        m_stream << m_buffer;
        m_buffer.clear();
    }
}

} // namespace dftlens
