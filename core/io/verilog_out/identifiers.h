#pragma once

#include <string>
#include <unordered_map>
#include <unordered_set>

namespace dftlens::verilog {

/// The name, with what no identifier can hold replaced: `Zähler` becomes `Z_u00e4hler`, and a space `_`.
std::string legalName(std::string_view name);

/// A name that needs no escape, for a wire that nobody will look for: `alu.sum[3]` becomes `alu_sum_3`.
std::string plainName(std::string_view name);

/// A legal name as it stands in the text. An escaped one ends with its space.
std::string spelled(const std::string& name);

/// The legal names that are in use in one module, or among the modules.
class NameSpace {
public:
    /// Takes the name, or one with a number after it.
    std::string claim(const std::string& wanted);
    [[nodiscard]] bool isTaken(const std::string& name) const { return m_taken.contains(name); }

private:
    std::unordered_set<std::string> m_taken;
    std::unordered_map<std::string, std::size_t> m_lastNumbers;
};

} // namespace dftlens::verilog
