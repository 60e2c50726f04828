#include "core/io/yosys/draft.h"

#include "core/base/graph.h"

#include <utility>

namespace dftlens::yosys {

const NodePort* Node::find(PortRole role) const {
    const auto found = std::ranges::find(ports, role, &NodePort::role);
    return found == ports.end() ? nullptr : &*found;
}

Location Draft::locate(const Origin& origin) const {
    return {files[origin.source.file.isValid() ? origin.source.file : FileId(0)], origin.source.line};
}

Nets Draft::addNets(std::size_t count) {
    Nets nets(count);
    std::ranges::generate(nets, [this] { return Net(m_netCount++); });
    return nets;
}

Nets Draft::addLogic(ElementKind kind, std::vector<NodePort> inputs, std::size_t width,
                     const Origin& origin) {
    inputs.push_back({PortRole::Y, addNets(width)});
    return add({kind, std::move(inputs), origin}).result();
}

Net Draft::addNot(Net a, const Origin& origin) {
    return addLogic(ElementKind::Not, {{PortRole::A, {a}}}, 1, origin).front();
}

Net Draft::addAnd(Net a, Net b, const Origin& origin) {
    if (a == oneNet || b == zeroNet || a == b) {
        return b;
    }
    if (b == oneNet || a == zeroNet) {
        return a;
    }
    return addLogic(ElementKind::And, {{PortRole::A, {a}}, {PortRole::B, {b}}}, 1, origin).front();
}

void Draft::link(const Nets& nets, const Nets& sources, const Origin& origin) {
    for (std::size_t bit = 0; bit < nets.size(); ++bit) {
        links.push_back({nets[bit], sources[bit], origin});
    }
}

void Draft::applyLinks() {
    IdVector<Net, Net> sourceOf(m_netCount);
    const auto resolve = [&](Net& net) {
        Net root = net;
        while (sourceOf[root].isValid()) {
            root = sourceOf[root];
        }
        while (net != root) {
            net = std::exchange(sourceOf[net], root);
        }
    };
    for (Link& link : std::exchange(links, {})) {
        resolve(link.source);
        // Nothing drives a ring of links.
        sourceOf[link.net] = link.source == link.net ? unknownNet : link.source;
    }
    for (Node& node : m_nodes) {
        for (NodePort& port : node.ports) {
            if (!isOutput(port.role)) {
                std::ranges::for_each(port.nets, resolve);
            }
        }
    }
    for (Wire& wire : wires) {
        std::ranges::for_each(wire.nets, resolve);
    }
}

void Draft::keepNodes(const std::vector<NodeId>& kept) {
    std::deque<Node> all = std::exchange(m_nodes, {});
    for (const NodeId id : kept) {
        m_nodes.push_back(std::move(all[id.index()]));
    }
}

void Draft::removeNodes(const IdVector<NodeId, bool>& isRemoved) {
    std::vector<NodeId> kept;
    for (const NodeId id : nodes()) {
        if (id.index() >= isRemoved.size() || !isRemoved[id]) {
            kept.push_back(id);
        }
    }
    keepNodes(kept);
}

Nets Tap::pick(const Nets& nets) const {
    Nets picked(bits.size());
    std::ranges::transform(bits, picked.begin(), [&](std::uint32_t bit) { return nets[bit]; });
    return picked;
}

Drivers::Drivers(const Draft& draft)
    : m_drivers(draft.netCount(), [&](auto put) {
          for (const NodeId id : draft.nodes()) {
              for (std::uint32_t index = 0; index < draft[id].ports.size(); ++index) {
                  const NodePort& port = draft[id].ports[index];
                  for (std::uint32_t bit = 0; isOutput(port.role) && bit < port.nets.size(); ++bit) {
                      put(port.nets[bit].index(), {id, index, bit});
                  }
              }
          }
      }) {}

NodeId Drivers::nodeOf(Net net) const {
    const bool hasOne = net.index() < m_drivers.keyCount() && (*this)[net].size() == 1;
    return hasOne ? (*this)[net].front().node : NodeId();
}

std::optional<Tap> Drivers::tapOf(const Nets& nets) const {
    Tap tap{nodeOf(nets.front())};
    for (const Net net : nets) {
        if (!tap.node.isValid() || nodeOf(net) != tap.node) {
            return std::nullopt;
        }
        tap.bits.push_back((*this)[net].front().bit);
    }
    return tap;
}

std::vector<NodeId> logicOrder(const Draft& draft, const Drivers& drivers) {
    const std::vector<std::uint32_t> component = strongComponents(Digraph(draft.nodes().count, [&](auto put) {
        for (const NodeId id : draft.nodes()) {
            NodeId previous;
            forEachInput(draft[id], [&](Net net) {
                const NodeId driver = drivers.nodeOf(net);
                if (driver.isValid() && driver != previous && !holdsState(draft[driver].kind)) {
                    put(id.index(), driver.index());
                    previous = driver;
                }
            });
        }
    }));
    std::vector<NodeId> order;
    for (const NodeId id : draft.nodes()) {
        order.push_back(id);
    }
    std::ranges::stable_sort(order, {}, [&](NodeId id) { return component[id.index()]; });
    return order;
}

IdVector<Net, std::uint32_t> countReaders(const Draft& draft) {
    IdVector<Net, std::uint32_t> readers(draft.netCount());
    for (const NodeId id : draft.nodes()) {
        forEachInput(draft[id], [&](Net net) { ++readers[net]; });
    }
    return readers;
}

} // namespace dftlens::yosys
