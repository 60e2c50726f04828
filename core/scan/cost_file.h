#pragma once

// A table of areas as text: one `KEY = GATES` a line, and comments from `#`.

#include "core/scan/costs.h"

namespace dftlens {

/// No entry may be larger.
constexpr double mostGatesOfEntry = 1e6;

/// `path` only names the text in messages.
std::optional<CostTable> parseCostTable(std::string_view text, const std::string& path,
                                        Diagnostics& diagnostics);
std::optional<CostTable> readCostTable(const std::string& path, Diagnostics& diagnostics);

/// Every entry, with its title as a comment.
std::string formatCostTable(const CostTable& table);

} // namespace dftlens
