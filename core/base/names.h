#pragma once

#include "core/base/text.h"

#include <cstdint>
#include <span>

namespace dftlens {

/// The order in which R2 comes before R10.
bool naturalLess(std::string_view a, std::string_view b);

/// Lowers ASCII letters and leaves other scripts alone.
std::string lowered(std::string_view text);

std::string_view trimmed(std::string_view text);
std::vector<std::string_view> split(std::string_view text, char separator);

/// `[7:4]`, or `[4]` for one bit.
std::string bitRangeSuffix(std::uint32_t low, std::uint32_t width);

/// `wanted`, or the first of `wanted_2`, `wanted_3`, … that is not taken.
std::string freeName(const std::string& wanted, const std::function<bool(const std::string&)>& isTaken);

/// "Did you mean …?" for the candidate nearest to a mistyped name; empty if none is near.
Text suggestName(std::string_view typed, std::span<const std::string> candidates);

/// The first few names, and how many more there are.
Text listNames(std::span<const std::string> names, std::size_t most = 8);

} // namespace dftlens
