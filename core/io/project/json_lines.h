#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace dftlens {

/// The keys and array positions that lead from the root of a JSON text to one of its values.
using JsonPath = std::vector<std::string>;

/// The line on which a value of a valid JSON text begins, or 0. The parser's tree does not keep lines.
std::uint32_t lineOfValue(const std::string& text, const JsonPath& path);

/// The line of the last of the first `bytes` bytes that is not blank.
std::uint32_t lineAfterBytes(const std::string& text, std::size_t bytes);

} // namespace dftlens
