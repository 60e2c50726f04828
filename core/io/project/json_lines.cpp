#include "core/io/project/json_lines.h"

#include <nlohmann/json.hpp>

#include <sstream>

namespace dftlens {

std::uint32_t lineOfValue(const std::string& text, const JsonPath& path) {
    using Event = nlohmann::json::parse_event_t;
    std::istringstream stream(text);
    JsonPath here;
    // For each open array the position of its next item; nothing for an object.
    std::vector<std::optional<std::size_t>> open;
    std::uint32_t line = 0;
    const auto follow = [&](int, Event event, const nlohmann::json& parsed) {
        if (event == Event::key) {
            here.back() = parsed.get<std::string>();
        } else if (event == Event::object_end || event == Event::array_end) {
            here.pop_back();
            open.pop_back();
        } else {
            if (!open.empty() && open.back()) {
                here.back() = std::to_string((*open.back())++);
            }
            if (here == path) {
                line = lineAfterBytes(text, static_cast<std::size_t>(std::streamoff(stream.tellg())));
            }
            if (event != Event::value) {
                here.emplace_back();
                open.push_back(event == Event::array_start ? std::optional<std::size_t>(0) : std::nullopt);
            }
        }
        return true;
    };
    return nlohmann::json::parse(stream, follow, false).is_discarded() ? 0 : line;
}

std::uint32_t lineAfterBytes(const std::string& text, std::size_t bytes) {
    std::string_view read = std::string_view(text).substr(0, bytes);
    read = read.substr(0, read.find_last_not_of(" \t\n") + 1);
    return 1 + static_cast<std::uint32_t>(std::ranges::count(read, '\n'));
}

} // namespace dftlens
