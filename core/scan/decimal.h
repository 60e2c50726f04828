#pragma once

// Numbers as people type them, whatever the locale.

#include <optional>
#include <string>
#include <string_view>

namespace dftlens {

/// A finite number with a decimal point or a decimal comma, and nothing after it.
std::optional<double> parseDecimal(std::string_view text);

/// The shortest digits that read back as the same number.
std::string formatDecimal(double number);

std::string formatDecimal(double number, int places);

/// An overhead, which may pass 1: `12.5 %`.
std::string formatPercent(double fraction);

} // namespace dftlens
