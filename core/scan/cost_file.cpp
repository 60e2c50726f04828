#include "core/scan/cost_file.h"

#include "core/base/files.h"
#include "core/base/names.h"
#include "core/scan/decimal.h"

namespace dftlens {
namespace {

Text suggestKey(std::string_view typed) {
    std::vector<std::string> keys;
    for (const CostEntry& entry : costEntries()) {
        keys.emplace_back(entry.key);
    }
    const Text nearest = suggestName(typed, keys);
    return nearest.empty() ? Text::tr("The entries are %1.").arg(listNames(keys, keys.size())) : nearest;
}

void readLine(std::string_view line, const Location& where, CostTable& table, Diagnostics& diagnostics) {
    const std::size_t equals = line.find('=');
    if (equals == std::string_view::npos) {
        diagnostics.error(where, Text::tr("this line has no '='"),
                          Text::tr("Write one entry a line, such as 'scan_cell = 2.5'."));
        return;
    }
    const std::string key = lowered(trimmed(line.substr(0, equals)));
    const std::string_view typed = trimmed(line.substr(equals + 1));
    const std::optional<double> gates = parseDecimal(typed);
    if (std::ranges::find(costEntries(), key, &CostEntry::key) == costEntries().end()) {
        diagnostics.error(where, Text::tr("the table of areas has no entry '%1'").arg(key), suggestKey(key));
    } else if (!gates || *gates < 0 || *gates > mostGatesOfEntry) {
        diagnostics.error(where, Text::tr("'%1' is not a number of gates from 0 to %2")
                                     .arg(typed)
                                     .arg(formatDecimal(mostGatesOfEntry)));
    } else if (!table.changed.emplace(key, *gates).second) {
        diagnostics.error(where, Text::tr("the entry '%1' is given twice").arg(key));
    }
}

} // namespace

std::optional<CostTable> parseCostTable(std::string_view text, const std::string& path,
                                        Diagnostics& diagnostics) {
    const std::size_t errorsBefore = diagnostics.errorCount();
    CostTable table;
    Location where{path};
    for (const std::string_view whole : split(text, '\n')) {
        ++where.line;
        if (const std::string_view line = trimmed(whole.substr(0, whole.find('#'))); !line.empty()) {
            readLine(line, where, table, diagnostics);
        }
    }
    if (diagnostics.errorCount() > errorsBefore) {
        return std::nullopt;
    }
    std::erase_if(table.changed,
                  [](const auto& entry) { return entry.second == CostTable().gatesFor(entry.first); });
    return table;
}

std::optional<CostTable> readCostTable(const std::string& path, Diagnostics& diagnostics) {
    const std::optional<std::string> text = readTextFile(path, diagnostics);
    return text ? parseCostTable(*text, path, diagnostics) : std::nullopt;
}

std::string formatCostTable(const CostTable& table) {
    constexpr std::size_t commentColumn = 28;
    std::string text = "# Areas in gate equivalents. An entry that is left out has its default.\n";
    for (const CostEntry& entry : costEntries()) {
        std::string line = std::string(entry.key) + " = " + formatDecimal(table.gatesFor(entry.key));
        line.resize(std::max(line.size() + 1, commentColumn), ' ');
        text += line + "# " + entry.title.render() + "\n";
    }
    return text;
}

} // namespace dftlens
