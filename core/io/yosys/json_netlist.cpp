#include "core/io/yosys/json_netlist.h"

#include <nlohmann/json.hpp>

#include <bitset>
#include <sstream>
#include <unordered_map>

namespace dftlens::yosys {
namespace {

using Json = nlohmann::json;

/// Fills a netlist from the parser's events. A tree of values would take several times the memory, and would
/// either lose the order of the ports or take quadratic time to keep it.
class NetlistEvents : public Json::json_sax_t {
public:
    JsonNetlist netlist;
    bool isDamaged = false; ///< Not JSON at all, rather than JSON of another shape.

    bool null() override { return isIgnored(); }
    bool boolean(bool /*value*/) override { return isIgnored(); }
    bool binary(binary_t& /*value*/) override { return isIgnored(); }
    bool number_float(number_float_t /*value*/, const string_t& /*digits*/) override { return isIgnored(); }
    bool number_unsigned(number_unsigned_t value) override {
        return number_integer(static_cast<number_integer_t>(value));
    }

    bool number_integer(number_integer_t value) override {
        if (place() == Place::Bits) {
            const auto [entry, isNew] = m_nets.try_emplace(value, m_module->netCount);
            m_module->netCount += isNew ? 1 : 0;
            m_wire->nets.push_back(entry->second);
        } else if (place() == Place::Properties) {
            m_properties->values[m_key] = std::bitset<32>(static_cast<std::uint64_t>(value)).to_string();
        } else if (place() == Place::Wire && m_key == "offset") {
            m_wire->firstIndex = static_cast<std::int32_t>(value);
        } else if (place() == Place::Wire && m_key == "upto") {
            m_wire->countsUp = value != 0;
        } else {
            return isIgnored();
        }
        return true;
    }

    bool string(string_t& value) override {
        if (place() == Place::Bits) {
            const std::size_t constant = std::string_view("01xz").find(value);
            m_wire->nets.emplace_back(constant);
            return value.size() == 1 && constant != std::string_view::npos;
        }
        if (place() == Place::Properties) {
            m_properties->values[m_key] = value;
        } else if (place() == Place::Cell && m_key == "type") {
            m_module->cells.back().type = value;
        } else if (place() == Place::Wire && m_key == "direction") {
            m_wire->direction = directionNamed(value);
        } else if (place() == Place::Directions) {
            connection().direction = directionNamed(value);
        } else {
            return isIgnored();
        }
        return true;
    }

    bool key(string_t& name) override {
        m_key = name;
        return true;
    }

    bool start_object(std::size_t /*size*/) override {
        const bool isAllowed = place() != Place::Bits && place() != Place::Connections;
        m_places.push_back(enterObject());
        return isAllowed;
    }

    bool start_array(std::size_t /*size*/) override {
        if (place() == Place::Connections) {
            m_wire = &connection();
        } else if (place() != Place::Wire || m_key != "bits") {
            const bool isAllowed = isIgnored();
            m_places.push_back(Place::Other);
            return isAllowed;
        }
        m_places.push_back(Place::Bits);
        return true;
    }

    bool end_object() override { return end_array(); }
    bool end_array() override {
        m_places.pop_back();
        return true;
    }

    bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                     const Json::exception& /*error*/) override {
        isDamaged = true;
        return false;
    }

private:
    enum class Place : std::uint8_t {
        Outside,
        Root,
        Modules,
        Module,
        Ports,
        Wires,
        Wire,
        Cells,
        Cell,
        Directions,
        Connections,
        Properties,
        Bits,
        Other
    };

    static Direction directionNamed(std::string_view name) {
        if (name == "input" || name == "output") {
            return name == "input" ? Direction::Input : Direction::Output;
        }
        return name == "inout" ? Direction::Inout : Direction::Unknown;
    }

    [[nodiscard]] Place place() const { return m_places.back(); }

    /// Whether a value that means nothing to us may stand here. Later versions of Yosys may add keys.
    [[nodiscard]] bool isIgnored() const {
        return place() == Place::Other || place() == Place::Root || place() == Place::Module ||
               place() == Place::Cell || (place() == Place::Wire && m_key != "bits");
    }

    JsonWire& connection() {
        std::vector<JsonWire>& connections = m_module->cells.back().connections;
        const auto found = std::ranges::find(connections, m_key, &JsonWire::name);
        return found != connections.end() ? *found : connections.emplace_back(JsonWire{m_key});
    }

    Place enterProperties(Properties& properties) {
        m_properties = &properties;
        return Place::Properties;
    }

    Place enterObject() {
        switch (place()) {
        case Place::Outside:
            return Place::Root;
        case Place::Root:
            return m_key == "modules" ? Place::Modules : Place::Other;
        case Place::Modules:
            m_module = &(netlist.modules[m_key] = {m_key});
            m_nets = {};
            return Place::Module;
        case Place::Module:
            return enterPartOfModule();
        case Place::Ports:
        case Place::Wires:
            m_wire =
                &(place() == Place::Ports ? m_module->ports : m_module->wires).emplace_back(JsonWire{m_key});
            return Place::Wire;
        case Place::Wire:
            return m_key == "attributes" ? enterProperties(m_wire->attributes) : Place::Other;
        case Place::Cells:
            m_module->cells.push_back({m_key});
            return Place::Cell;
        case Place::Cell:
            return enterPartOfCell(m_module->cells.back());
        default:
            return Place::Other;
        }
    }

    Place enterPartOfModule() {
        if (m_key == "attributes") {
            return enterProperties(m_module->attributes);
        }
        if (m_key == "ports" || m_key == "netnames") {
            return m_key == "ports" ? Place::Ports : Place::Wires;
        }
        return m_key == "cells" ? Place::Cells : Place::Other;
    }

    Place enterPartOfCell(JsonCell& cell) {
        if (m_key == "attributes" || m_key == "parameters") {
            return enterProperties(m_key == "attributes" ? cell.attributes : cell.parameters);
        }
        if (m_key == "port_directions") {
            return Place::Directions;
        }
        return m_key == "connections" ? Place::Connections : Place::Other;
    }

    std::vector<Place> m_places{Place::Outside};
    std::string m_key;
    JsonModule* m_module = nullptr;
    JsonWire* m_wire = nullptr;
    Properties* m_properties = nullptr;
    std::unordered_map<std::int64_t, Net> m_nets;
};

} // namespace

std::string_view Properties::text(std::string_view name) const {
    const auto found = values.find(name);
    return found == values.end() ? std::string_view() : found->second;
}

std::uint32_t Properties::number(std::string_view name) const {
    std::uint32_t result = 0;
    for (const char digit : text(name)) {
        result = result << 1U | (digit == '1' ? 1U : 0U);
    }
    return result;
}

const JsonModule* JsonNetlist::find(std::string_view name) const {
    const auto found = modules.find(name);
    return found == modules.end() ? nullptr : &found->second;
}

const JsonModule* JsonNetlist::top() const {
    std::vector<const JsonModule*> candidates;
    for (const auto& [name, definition] : modules) {
        if (!definition.isBlackBox()) {
            if (definition.attributes.flag("top")) {
                return &definition;
            }
            candidates.push_back(&definition);
        }
    }
    return candidates.size() == 1 ? candidates.front() : nullptr;
}

std::optional<JsonNetlist> parseNetlist(const std::string& text, const std::string& path,
                                        Diagnostics& diagnostics) {
    std::istringstream stream(text);
    NetlistEvents events;
    const bool isParsed = Json::sax_parse(stream, &events, Json::input_format_t::json, true, true);
    if (isParsed && !events.netlist.modules.empty()) {
        return std::move(events.netlist);
    }
    Location where{path};
    if (!isParsed) {
        // The last letter read may be the line end that closed the faulty value.
        const std::streamoff read = stream.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in);
        where.line = 1 + std::count(text.begin(), text.begin() + std::max<std::streamoff>(read - 1, 0), '\n');
    }
    diagnostics.error(where,
                      events.isDamaged ? Text::tr("the JSON is damaged or cut short")
                                       : Text::tr("this JSON is not a Yosys netlist"),
                      Text::tr("Write the file with the Yosys command write_json."));
    return std::nullopt;
}

std::string sourceModuleName(std::string_view name) {
    if (name.starts_with("$paramod") || name.starts_with('\\')) {
        name.remove_prefix(name.find('\\') + 1);
        name = name.substr(0, name.find('\\'));
    }
    return std::string(name);
}

} // namespace dftlens::yosys
