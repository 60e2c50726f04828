#pragma once

#include "core/io/dp/line.h"

#include <unordered_map>

namespace dftlens::dp {

struct DeclaredModule {
    Line line;
    std::shared_ptr<const LibraryModule> definition; ///< Null if its block has a mistake.
    std::unordered_map<std::string_view, std::uint32_t> portByName;
};

bool beginsModuleLine(std::string_view firstWord);

/// Reads the lines between `module` and `end`, in any order.
DeclaredModule readModule(std::string name, const Line& heading, std::span<const Line> body,
                          Sources& sources);

} // namespace dftlens::dp
