#include "core/io/yosys/cell.h"

namespace dftlens::yosys {

Cell::Cell(const JsonCell& json, const Origin& where, Draft& target)
    : draft(target), origin(where), type(json.type), parameters(json.parameters),
      m_connections(json.connections) {}

const JsonWire* Cell::find(std::string_view port) const {
    const auto found = std::ranges::find(m_connections, port, &JsonWire::name);
    return found == m_connections.end() ? nullptr : &*found;
}

Nets Cell::input(std::string_view port) {
    const JsonWire* connection = find(port);
    if (connection == nullptr) {
        markDamaged();
    }
    return connection == nullptr || connection->nets.empty() ? Nets{zeroNet} : connection->nets;
}

Nets Cell::input(std::string_view port, std::size_t width) {
    const JsonWire* connection = find(port);
    if (connection != nullptr && connection->nets.size() == width) {
        return connection->nets;
    }
    markDamaged();
    return Nets(width, unknownNet);
}

Nets Cell::output(std::string_view port) {
    Nets nets = input(port);
    for (Net& net : nets) {
        net = isConstant(net) ? draft.addNets(1).front() : net;
    }
    return nets;
}

BitVector Cell::bits(std::string_view parameter, std::size_t low, std::uint32_t width) const {
    std::string_view digits = parameters.text(parameter);
    digits.remove_suffix(std::min(low, digits.size()));
    digits.remove_prefix(digits.size() - std::min<std::size_t>(width, digits.size()));
    BitVector value(width, Bit::Unknown);
    value.assign(0, BitVector::fromBinary(digits));
    return value;
}

void Cell::renamePort(std::string_view from, std::string_view to) {
    const auto found = std::ranges::find(m_connections, from, &JsonWire::name);
    if (found != m_connections.end()) {
        found->name = to;
    }
}

void Cell::markDamaged() {
    fault = Text::tr("the ports of a cell of type %1 are missing or do not fit").arg(type);
}

Node& Cell::add(ElementKind kind, std::vector<NodePort> inputs, Nets result) {
    inputs.push_back({PortRole::Y, std::move(result)});
    return draft.add({kind, std::move(inputs), origin});
}

} // namespace dftlens::yosys
