#include "core/base/files.h"

#include "core/base/names.h"

#include <cerrno>
#include <filesystem>
#include <fstream>

namespace dftlens {
namespace {

constexpr std::uintmax_t largestFile = std::uintmax_t{1} << 30U;

std::filesystem::path toPath(const std::string& path) {
    return std::u8string(path.begin(), path.end());
}

std::string fromPath(const std::filesystem::path& path) {
    const std::u8string text = path.generic_u8string();
    return {text.begin(), text.end()};
}

void appendUtf8(std::string& text, std::uint32_t code) {
    if (code < 0x80) {
        text += static_cast<char>(code);
        return;
    }
    const unsigned following = 1U + (code >= 0x800 ? 1U : 0U) + (code >= 0x10000 ? 1U : 0U);
    text += static_cast<char>((0xff80U >> following) | (code >> (6 * following)));
    for (unsigned left = following; left-- > 0;) {
        text += static_cast<char>(0x80U | ((code >> (6 * left)) & 0x3fU));
    }
}

std::string fromUtf16(std::string_view bytes, bool isBigEndian) {
    const auto unitAt = [&](std::size_t at) {
        const auto first = static_cast<std::uint32_t>(static_cast<unsigned char>(bytes[at]));
        const auto second = static_cast<std::uint32_t>(static_cast<unsigned char>(bytes[at + 1]));
        return isBigEndian ? first << 8U | second : second << 8U | first;
    };
    std::string text;
    for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
        std::uint32_t code = unitAt(at);
        if ((code & 0xfc00U) == 0xd800U && at + 3 < bytes.size()) {
            at += 2;
            code = 0x10000U + ((code & 0x3ffU) << 10U) + (unitAt(at) & 0x3ffU);
        }
        appendUtf8(text, (code & 0xfff800U) == 0xd800U ? 0xfffdU : code);
    }
    return text;
}

bool isUtf8(std::string_view bytes) {
    int following = 0;
    for (const char letter : bytes) {
        const auto byte = static_cast<unsigned char>(letter);
        if (((byte & 0xc0U) == 0x80U) != (following > 0) || byte == 0xc0 || byte == 0xc1 || byte > 0xf4) {
            return false;
        }
        following = following > 0 ? following - 1 : int{byte >= 0xc0} + int{byte >= 0xe0} + int{byte >= 0xf0};
    }
    return following == 0;
}

std::string fromLatin1(std::string_view bytes) {
    std::string text;
    for (const char letter : bytes) {
        appendUtf8(text, static_cast<unsigned char>(letter));
    }
    return text;
}

void unifyLineEnds(std::string& text) {
    std::size_t kept = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] != '\r' || text[at + 1] != '\n') {
            text[kept++] = text[at] == '\r' ? '\n' : text[at];
        }
    }
    text.resize(kept);
}

} // namespace

std::string decodeText(std::string bytes) {
    if (bytes.starts_with("\xff\xfe") || bytes.starts_with("\xfe\xff")) {
        bytes = fromUtf16(std::string_view(bytes).substr(2), bytes[0] == '\xfe');
    } else if (bytes.size() >= 4 && (bytes[0] == '\0') != (bytes[1] == '\0') &&
               (bytes[0] == '\0') == (bytes[2] == '\0') && (bytes[1] == '\0') == (bytes[3] == '\0')) {
        bytes = fromUtf16(bytes, bytes[0] == '\0');
    } else if (bytes.starts_with("\xef\xbb\xbf")) {
        bytes.erase(0, 3);
    }
    if (!isUtf8(bytes)) {
        bytes = fromLatin1(bytes);
    }
    unifyLineEnds(bytes);
    return bytes;
}

std::optional<std::string> readTextFile(const std::string& path, Diagnostics& diagnostics) {
    std::error_code failure;
    const auto status = std::filesystem::status(toPath(path), failure);
    if (status.type() == std::filesystem::file_type::not_found) {
        diagnostics.error({path}, Text::tr("there is no such file"));
        return std::nullopt;
    }
    if (!failure && !std::filesystem::is_regular_file(status)) {
        diagnostics.error({path}, Text::tr("this is a folder or a device, not a file"));
        return std::nullopt;
    }
    const std::uintmax_t size = std::filesystem::file_size(toPath(path), failure);
    if (!failure && size > largestFile) {
        diagnostics.error({path}, Text::tr("the file is larger than the limit of 1 GiB"));
        return std::nullopt;
    }
    std::string bytes(failure ? 0 : size, '\0');
    std::ifstream stream(toPath(path), std::ios::binary);
    if (!failure && !stream.read(bytes.data(), static_cast<std::streamsize>(bytes.size()))) {
        failure.assign(errno != 0 ? errno : EIO, std::generic_category());
    }
    if (failure) {
        diagnostics.error({path}, Text::tr("the file cannot be read: %1").arg(failure.message()));
        return std::nullopt;
    }
    return decodeText(std::move(bytes));
}

std::string extensionOf(const std::string& path) {
    return lowered(fromPath(toPath(path).extension()));
}

std::string stemOf(const std::string& path) {
    return fromPath(toPath(path).stem());
}

std::string pathBeside(const std::string& file, const std::string& relative) {
    return fromPath(toPath(file).parent_path() / toPath(relative));
}

std::string canonicalPath(const std::string& path) {
    std::error_code failure;
    const std::filesystem::path canonical = std::filesystem::weakly_canonical(toPath(path), failure);
    return failure ? path : fromPath(canonical);
}

} // namespace dftlens
