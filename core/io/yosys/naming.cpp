#include "core/io/yosys/naming.h"

#include "core/base/names.h"

#include <unordered_map>
#include <unordered_set>

namespace dftlens::yosys {
namespace {

struct WireBit {
    const Wire* wire = nullptr;
    std::size_t bit = 0;
};

/// For each bit of a register, its variable. A netlist from elsewhere does not mark those, so there it is the
/// wire that is most like one: all flip-flops, as deep in the hierarchy as any, and wide.
IdVector<Net, WireBit> findVariables(const Draft& draft) {
    const Drivers drivers(draft);
    const auto isState = [&](Net net) {
        return drivers.nodeOf(net).isValid() &&
               std::holds_alternative<RegisterDetails>(draft[drivers.nodeOf(net)].details);
    };
    using Likeness = std::tuple<bool, bool, bool, bool, std::size_t>;
    IdVector<Net, WireBit> variables(draft.netCount());
    IdVector<Net, Likeness> best(draft.netCount());
    for (const Wire& wire : draft.wires) {
        const bool isAllState = std::ranges::all_of(wire.nets, isState);
        for (std::size_t bit = 0; bit < wire.nets.size(); ++bit) {
            const Net net = wire.nets[bit];
            if (!isState(net)) {
                continue;
            }
            const Node& node = draft[drivers.nodeOf(net)];
            const Likeness likeness{wire.isRegister, isAllState, wire.origin.scope == node.origin.scope,
                                    wire.nets.size() == node.result().size(),
                                    2 * std::ranges::count(wire.name, '.') + (wire.isPin ? 1 : 2)};
            if (likeness > best[net]) {
                best[net] = likeness;
                variables[net] = {&wire, bit};
            }
        }
    }
    return variables;
}

Node partOfRegister(const Node& whole, std::uint32_t low, std::uint32_t width) {
    Node part{.kind = whole.kind, .origin = whole.origin};
    for (const NodePort& port : whole.ports) {
        const bool isBitwise = port.nets.size() == whole.result().size();
        part.ports.push_back(
            {port.role, isBitwise ? sliceOf(port.nets, low, width) : port.nets, port.isInverted});
    }
    const auto cut = [&](const BitVector& value) {
        return value.width() > 0 ? value.slice(low, width) : value;
    };
    const auto& details = std::get<RegisterDetails>(whole.details);
    part.details = RegisterDetails{{},
                                   cut(details.resetValue),
                                   cut(details.asyncValue),
                                   cut(details.initialValue),
                                   details.resetNeedsEnable};
    return part;
}

void cutRegisters(Draft& draft, const IdVector<Net, WireBit>& variables) {
    const auto continues = [&](Net lower, Net upper) {
        const auto [wire, bit] = variables[lower];
        return wire == variables[upper].wire && (wire == nullptr || bit + 1 == variables[upper].bit);
    };
    IdVector<NodeId, bool> isCut(draft.nodes().count);
    for (const NodeId id : draft.nodes()) {
        isCut[id] = std::holds_alternative<RegisterDetails>(draft[id].details);
        const Nets& state = draft[id].result();
        for (std::uint32_t low = 0, end = 1; isCut[id] && low < state.size(); low = end++) {
            while (end < state.size() && continues(state[end - 1], state[end])) {
                ++end;
            }
            draft.add(partOfRegister(draft[id], low, end - low));
        }
    }
    draft.removeNodes(isCut);
}

/// Logic that Yosys made up belongs where its result is declared, or else where it is used.
void inheritOrigins(Draft& draft) {
    const Drivers drivers(draft);
    for (const Wire& wire : draft.wires) {
        const NodeId driver = drivers.nodeOf(wire.nets.front());
        if (driver.isValid() && draft[driver].origin.source.line == 0 &&
            draft[driver].origin.scope == wire.origin.scope) {
            draft[driver].origin = wire.origin;
        }
    }
    std::vector<NodeId> order = logicOrder(draft, drivers);
    std::ranges::reverse(order);
    for (const NodeId id : order) {
        Origin& reader = draft[id].origin;
        reader.scope = reader.scope.isValid() ? reader.scope : ScopeId(0);
        forEachInput(draft[id], [&](Net net) {
            const NodeId driver = drivers.nodeOf(net);
            if (!driver.isValid() || draft[driver].kind == ElementKind::Input) {
                return;
            }
            Origin& origin = draft[driver].origin;
            origin.scope = origin.scope.isValid() ? origin.scope : reader.scope;
            if (origin.source.line == 0 && origin.scope == reader.scope) {
                origin = reader;
            }
        });
    }
}

bool isPin(const Node& node) {
    return infoOf(node.kind).family == Family::Pin;
}

void sortNodes(Draft& draft) {
    std::vector<NodeId> order;
    for (const NodeId id : draft.nodes()) {
        order.push_back(id);
    }
    const auto others = std::ranges::stable_partition(order, [&](NodeId id) { return isPin(draft[id]); });
    const auto placeOf = [&](NodeId id) {
        const Origin& origin = draft[id].origin;
        return std::tuple(origin.scope, origin.source.file, origin.source.line, origin.column);
    };
    std::ranges::stable_sort(others, [&](NodeId a, NodeId b) {
        return placeOf(a) != placeOf(b) ? placeOf(a) < placeOf(b) : naturalLess(draft[a].name, draft[b].name);
    });
    draft.keepNodes(order);
}

class Namer {
public:
    explicit Namer(Draft& draft)
        : m_draft(draft), m_wiresFrom(draft.netCount(), [&](auto put) {
              for (const Wire& wire : draft.wires) {
                  put(wire.nets.front().index(), &wire);
              }
          }) {}

    /// The designer's names are given out before any is made up.
    void run() {
        for (const NodeId id : m_draft.nodes()) {
            if (Node& node = m_draft[id]; !isPin(node) && !node.name.empty()) {
                node.name = claim(node.name);
            }
        }
        for (const NodeId id : m_draft.nodes()) {
            if (const auto* details = std::get_if<RegisterDetails>(&m_draft[id].details)) {
                m_taken.insert(details->wholeName);
            }
        }
        for (const NodeId id : m_draft.nodes()) {
            Node& node = m_draft[id];
            if (const Wire* wire = node.name.empty() ? wireOf(node) : nullptr) {
                node.name = claim(wire->name);
            }
        }
        for (const Wire& wire : m_draft.wires) {
            m_taken.insert(wire.name);
        }
        for (const NodeId id : m_draft.nodes()) {
            if (Node& node = m_draft[id]; node.name.empty()) {
                node.name = claim(madeUpName(node));
            }
        }
    }

private:
    std::string claim(const std::string& wanted) {
        // Counting on from the last time keeps a thousand gates of one line from taking quadratic time.
        const std::uint32_t count = ++m_claims[wanted];
        return *m_taken
                    .insert(freeName(count == 1 ? wanted : wanted + "_" + std::to_string(count),
                                     [this](const std::string& name) { return m_taken.contains(name); }))
                    .first;
    }

    /// The best of the wires that the node drives whole, but for upper bits that Yosys found to be 0.
    [[nodiscard]] const Wire* wireOf(const Node& node) const {
        const Nets& result = node.result();
        const auto rankOf = [&](const Wire* wire) {
            return std::tuple(wire->origin.scope != node.origin.scope, wire->nets.size(), wire->isPin,
                              wire->name.size(), std::string_view(wire->name));
        };
        const Wire* best = nullptr;
        for (const Wire* wire : m_wiresFrom[result.front().index()]) {
            if (wire->nets.size() >= result.size() && wire->nets == resized(result, wire->nets.size()) &&
                !m_taken.contains(wire->name) && (best == nullptr || rankOf(wire) < rankOf(best))) {
                best = wire;
            }
        }
        return best;
    }

    [[nodiscard]] std::string madeUpName(const Node& node) const {
        const auto* details = std::get_if<ModuleDetails>(&node.details);
        const std::string& path = m_draft.scopes[node.origin.scope].path;
        std::string name = path.empty() ? "" : path + ".";
        name += details != nullptr && details->definition->table ? "table" : infoOf(node.kind).keyword;
        return node.origin.source.line == 0 ? name : name + "_" + std::to_string(node.origin.source.line);
    }

    Draft& m_draft;
    Buckets<const Wire*> m_wiresFrom; ///< By their lowest net.
    std::unordered_set<std::string> m_taken;
    std::unordered_map<std::string, std::uint32_t> m_claims;
};

} // namespace

std::string nameOfBits(const Wire& wire, std::size_t low, std::size_t width) {
    const auto indexOf = [&](std::size_t bit) {
        return std::to_string(wire.firstIndex +
                              static_cast<std::int64_t>(wire.countsUp ? wire.nets.size() - 1 - bit : bit));
    };
    if (width == wire.nets.size()) {
        return wire.name;
    }
    return wire.name + "[" + (width > 1 ? indexOf(low + width - 1) + ":" : "") + indexOf(low) + "]";
}

void nameRegisters(Draft& draft) {
    const IdVector<Net, WireBit> variables = findVariables(draft);
    cutRegisters(draft, variables);
    std::unordered_map<const Wire*, std::uint32_t> parts;
    for (const NodeId id : draft.nodes()) {
        if (std::holds_alternative<RegisterDetails>(draft[id].details)) {
            ++parts[variables[draft[id].result().front()].wire];
        }
    }
    for (const NodeId id : draft.nodes()) {
        Node& node = draft[id];
        auto* details = std::get_if<RegisterDetails>(&node.details);
        const auto [wire, low] = variables[node.result().front()];
        if (details == nullptr || wire == nullptr) {
            continue;
        }
        const bool isPart = parts[wire] > 1;
        node.name = isPart ? nameOfBits(*wire, low, node.result().size()) : wire->name;
        details->wholeName = isPart ? wire->name : "";
        node.origin = node.origin.source.line == 0 ? wire->origin : node.origin;
        node.origin.scope = wire->origin.scope;
    }
}

void nameAndSortNodes(Draft& draft) {
    inheritOrigins(draft);
    sortNodes(draft);
    Namer(draft).run();
}

} // namespace dftlens::yosys
