#pragma once

// What Yosys's write_json holds, as plain values in the order of the file.

#include "core/base/diagnostic.h"
#include "core/io/yosys/net.h"

#include <map>

namespace dftlens::yosys {

/// Parameters or attributes. Numbers are binary digits, most significant first.
struct Properties {
    std::map<std::string, std::string, std::less<>> values;

    /// Empty if there is none of that name.
    [[nodiscard]] std::string_view text(std::string_view name) const;
    /// The lowest 32 bits.
    [[nodiscard]] std::uint32_t number(std::string_view name) const;
    [[nodiscard]] bool flag(std::string_view name) const { return number(name) != 0; }
};

enum class Direction : std::uint8_t { Unknown, Input, Output, Inout };

/// A module's port, a named wire, or a connection of a cell.
struct JsonWire {
    std::string name;
    Nets nets;
    Direction direction = Direction::Unknown;
    std::int64_t firstIndex = 0; ///< The lowest index of its declaration.
    bool countsUp = false;       ///< Declared as `[0:7]`.
    Properties attributes;
};

struct JsonCell {
    std::string name;
    std::string type;
    Properties parameters;
    Properties attributes;
    std::vector<JsonWire> connections;
};

struct JsonModule {
    std::string name;
    Properties attributes;
    std::vector<JsonWire> ports;
    std::vector<JsonCell> cells;
    std::vector<JsonWire> wires;
    std::uint32_t netCount = constantNetCount;

    [[nodiscard]] bool isBlackBox() const { return attributes.flag("blackbox"); }
};

struct JsonNetlist {
    std::map<std::string, JsonModule, std::less<>> modules;

    [[nodiscard]] const JsonModule* find(std::string_view name) const;
    /// The module that is marked as the top, or else the only one with contents; null if there is neither.
    [[nodiscard]] const JsonModule* top() const;
};

std::optional<JsonNetlist> parseNetlist(const std::string& text, const std::string& path,
                                        Diagnostics& diagnostics);

/// The name in the source of a module that Yosys may have specialised: `fifo` for `$paramod\fifo\DEPTH=4`.
std::string sourceModuleName(std::string_view name);

} // namespace dftlens::yosys
