#pragma once

// A circuit that can still be changed: the elements of a Circuit, joined bit by bit as in Yosys. Cells are
// turned into a draft, a few passes put it into the shape that the designer meant, and it becomes a Circuit.

#include "core/base/buckets.h"
#include "core/io/yosys/net.h"
#include "core/netlist/circuit.h"

#include <deque>

namespace dftlens::yosys {

using NodeId = Id<struct NodeTag>;

/// Where something was written. Any part may be unknown.
struct Origin {
    ScopeId scope;
    SourceLine source;
    std::uint32_t column = 0;
};

struct NodePort {
    PortRole role = PortRole::A;
    Nets nets;
    bool isInverted = false;
};

struct Node {
    ElementKind kind = ElementKind::Input;
    std::vector<NodePort> ports;
    Origin origin;
    Signedness isSigned;
    Details details;
    std::string name; ///< Empty until it is known.

    /// The first port of that role, or null.
    [[nodiscard]] const NodePort* find(PortRole role) const;
    [[nodiscard]] const Nets& result() const { return ports.back().nets; }

    [[nodiscard]] bool isMux() const { return kind == ElementKind::Mux || kind == ElementKind::OneHotMux; }
    /// Of a selector: its data inputs and any default.
    [[nodiscard]] std::span<const NodePort> choices() const { return {ports.data(), ports.size() - 2}; }
    [[nodiscard]] const Nets& select() const { return ports[ports.size() - 2].nets; }
};

/// A wire that the designer named.
struct Wire {
    std::string name;
    Nets nets;
    Origin origin;
    std::int64_t firstIndex = 0;
    bool countsUp = false;
    bool isRegister = false; ///< The variable that a process assigns, and not an alias of it.
    bool isKept = false;
    bool isPin = false;
};

/// A net that only repeats another.
struct Link {
    Net net;
    Net source;
    Origin origin;
};

class Draft {
public:
    IdVector<ScopeId, Scope> scopes;
    IdVector<FileId, std::string> files;
    std::vector<Wire> wires;
    std::vector<Link> links; ///< Waiting for applyLinks().

    explicit Draft(std::uint32_t netCount) : m_netCount(netCount) {}

    [[nodiscard]] std::uint32_t netCount() const { return m_netCount; }
    [[nodiscard]] IdRange<NodeId> nodes() const {
        return {NodeId(0), static_cast<std::uint32_t>(m_nodes.size())};
    }
    /// References stay valid while nodes are added.
    Node& operator[](NodeId id) { return m_nodes[id.index()]; }
    const Node& operator[](NodeId id) const { return m_nodes[id.index()]; }
    [[nodiscard]] Location locate(const Origin& origin) const;

    Nets addNets(std::size_t count);
    Node& add(Node node) { return m_nodes.emplace_back(std::move(node)); }
    /// Adds a node with these inputs and a new result.
    Nets addLogic(ElementKind kind, std::vector<NodePort> inputs, std::size_t width, const Origin& origin);
    Net addNot(Net a, const Origin& origin);
    /// Adds no gate if an operand is constant.
    Net addAnd(Net a, Net b, const Origin& origin);

    void link(const Nets& nets, const Nets& sources, const Origin& origin);
    /// Makes all that read a linked net read its source.
    void applyLinks();
    /// Keeps only these nodes, in this order. All node ids change.
    void keepNodes(const std::vector<NodeId>& kept);
    void removeNodes(const IdVector<NodeId, bool>& isRemoved);

private:
    std::deque<Node> m_nodes;
    std::uint32_t m_netCount;
};

/// One output bit of a node.
struct Driver {
    NodeId node;
    std::uint32_t port = 0;
    std::uint32_t bit = 0;
};

/// Some bits of the result of one node.
struct Tap {
    NodeId node;
    std::vector<std::uint32_t> bits;

    /// The same bits of another word, such as an input of that node.
    [[nodiscard]] Nets pick(const Nets& nets) const;
};

/// What drove each net when this was made.
class Drivers {
public:
    explicit Drivers(const Draft& draft);

    std::span<const Driver> operator[](Net net) const { return m_drivers[net.index()]; }
    /// Invalid unless exactly one node drives the net.
    [[nodiscard]] NodeId nodeOf(Net net) const;
    /// Nothing unless one node alone drives all these nets.
    [[nodiscard]] std::optional<Tap> tapOf(const Nets& nets) const;

private:
    Buckets<Driver> m_drivers;
};

/// All nodes, with logic before the logic that reads it, except in loops.
std::vector<NodeId> logicOrder(const Draft& draft, const Drivers& drivers);

/// How many input bits read each net.
IdVector<Net, std::uint32_t> countReaders(const Draft& draft);

/// Calls `visit` with every net at the node's inputs.
template <class Visitor>
void forEachInput(const Node& node, Visitor visit) {
    for (const NodePort& port : node.ports) {
        if (!isOutput(port.role)) {
            std::ranges::for_each(port.nets, visit);
        }
    }
}

} // namespace dftlens::yosys
