#include "core/io/yosys/tristates.h"

#include <numeric>

namespace dftlens::yosys {
namespace {

using enum PortRole;

/// For each net of an inout, the net that brings its value from outside.
IdVector<Net, Net> findPads(const Draft& draft) {
    IdVector<Net, Net> outside(draft.netCount());
    for (const NodeId id : draft.nodes()) {
        const auto* pin = std::get_if<PinDetails>(&draft[id].details);
        if (draft[id].kind == ElementKind::Input && pin->isBidirectional) {
            const Nets& pad = draft[id + 1].ports.front().nets;
            for (std::size_t bit = 0; bit < pad.size(); ++bit) {
                outside[pad[bit]] = isConstant(pad[bit]) ? Net() : draft[id].result()[bit];
            }
        }
    }
    return outside;
}

Node bitOfMux(const Node& mux, std::size_t bit) {
    Node part{.kind = mux.kind, .origin = mux.origin};
    for (const NodePort& port : mux.ports) {
        part.ports.push_back({port.role, port.role == Select ? port.nets : Nets{port.nets[bit]}});
    }
    return part;
}

/// Cuts into single bits each mux with an input whose bits do not float together, such as `{4'bz, d}`.
void cutUnevenMuxes(Draft& draft) {
    const Drivers drivers(draft);
    IdVector<Net, bool> canFloat(draft.netCount());
    const IdVector<Net, Net> outside = findPads(draft);
    IdVector<NodeId, bool> isCut(draft.nodes().count);
    canFloat[floatingNet] = true;
    const auto isUneven = [&](const NodePort& choice) {
        const std::optional<Tap> tap = drivers.tapOf(choice.nets);
        return std::ranges::any_of(choice.nets, [&](Net net) -> bool { return canFloat[net]; }) &&
               !areAll(choice.nets, floatingNet) && (!tap || isCut[tap->node]);
    };
    for (const NodeId id : logicOrder(draft, drivers)) {
        const Node& node = draft[id];
        if (infoOf(node.kind).family != Family::Selector) {
            continue;
        }
        isCut[id] = node.isMux() && std::ranges::any_of(node.choices(), isUneven);
        for (std::size_t bit = 0; bit < node.result().size(); ++bit) {
            const Net result = node.result()[bit];
            canFloat[result] = drivers[result].size() == 1 && !outside[result].isValid() &&
                               std::ranges::any_of(node.choices(), [&](const NodePort& choice) -> bool {
                                   return canFloat[choice.nets[bit]];
                               });
            if (isCut[id]) {
                draft.add(bitOfMux(node, bit));
            }
        }
    }
    draft.removeNodes(isCut);
}

/// Turns each tree of muxes that can end in z, such as `a ? b : c ? d : 'z`, into a Tristate with one input
/// for each of its other leaves.
class TreeFlattener {
public:
    explicit TreeFlattener(Draft& draft)
        : m_draft(draft), m_drivers(draft), m_outside(findPads(draft)), m_canFloat(draft.nodes().count),
          m_isInner(draft.nodes().count) {}

    void run() {
        std::vector<NodeId> order = logicOrder(m_draft, m_drivers);
        for (const NodeId id : order) {
            const Node& node = m_draft[id];
            const bool hasDefault = node.kind == ElementKind::Tristate || node.kind == ElementKind::OneHotMux;
            m_canFloat[id] = (hasDefault || (node.kind == ElementKind::Mux && node.select().size() == 1)) &&
                             std::ranges::any_of(node.choices(), [this](const NodePort& choice) {
                                 return areAll(choice.nets, floatingNet) || subtreeAt(choice.nets);
                             });
        }
        std::ranges::reverse(order);
        for (const NodeId id : order) {
            if (m_canFloat[id] && !m_isInner[id]) {
                flatten(id);
            }
        }
    }

private:
    /// A mux that is reached on several ways is followed on each, which in a loop would never end.
    static constexpr std::size_t mostBranches = 1024;

    struct Branch {
        Tap tap;
        Net condition;
    };

    [[nodiscard]] std::optional<Tap> subtreeAt(const Nets& nets) const {
        std::optional<Tap> tap = m_drivers.tapOf(nets);
        const bool isSubtree = tap && m_canFloat[tap->node] && std::ranges::none_of(nets, [this](Net net) {
                                   return m_outside[net].isValid();
                               });
        return isSubtree ? tap : std::nullopt;
    }

    Net conditionOf(const Node& node, std::size_t choice) {
        const Nets& select = node.select();
        if (node.kind == ElementKind::Mux) {
            return choice == 1 ? select.front() : m_draft.addNot(select.front(), node.origin);
        }
        if (choice < select.size()) {
            return select[choice];
        }
        return m_draft.addLogic(ElementKind::AllZeros, {{A, select}}, 1, node.origin).front();
    }

    void flatten(NodeId root) {
        const Nets result = m_draft[root].result();
        std::vector<Branch> branches{{{root, std::vector<std::uint32_t>(result.size())}, oneNet}};
        std::iota(branches.front().tap.bits.begin(), branches.front().tap.bits.end(), 0);
        std::vector<NodePort> ports;
        Nets enables;
        for (std::size_t next = 0; next < branches.size(); ++next) {
            const Branch branch = branches[next];
            const Node& node = m_draft[branch.tap.node];
            for (std::size_t choice = 0; choice < node.choices().size(); ++choice) {
                const Nets data = branch.tap.pick(node.choices()[choice].nets);
                if (areAll(data, floatingNet)) {
                    continue;
                }
                const Net condition =
                    m_draft.addAnd(branch.condition, conditionOf(node, choice), node.origin);
                if (const auto subtree = subtreeAt(data); subtree && branches.size() < mostBranches) {
                    m_isInner[subtree->node] = true;
                    branches.push_back({*subtree, condition});
                } else {
                    ports.push_back({In, data});
                    enables.push_back(condition);
                }
            }
        }
        if (!ports.empty()) {
            ports.insert(ports.end(),
                         {{Default, Nets(result.size(), floatingNet)}, {Select, enables}, {Y, result}});
            m_draft[root].kind = ElementKind::Tristate;
            m_draft[root].ports = std::move(ports);
        }
    }

    Draft& m_draft;
    Drivers m_drivers;
    IdVector<Net, Net> m_outside;
    IdVector<NodeId, bool> m_canFloat;
    IdVector<NodeId, bool> m_isInner;
};

/// Replaces all Tristates by one for each run of bits that have the same drivers.
class BusJoiner {
public:
    explicit BusJoiner(Draft& draft)
        : m_draft(draft), m_drivers(draft), m_outside(findPads(draft)), m_readers(countReaders(draft)) {}

    void run() {
        IdVector<NodeId, bool> isReplaced(m_draft.nodes().count);
        for (const NodeId id : m_draft.nodes()) {
            isReplaced[id] = m_draft[id].kind == ElementKind::Tristate;
            if (isReplaced[id]) {
                addBusesLedBy(id);
            }
        }
        m_draft.removeNodes(isReplaced);
        for (const Link& link : m_draft.links) {
            m_outside[link.net] = Net();
        }
        for (const Net net : m_outside.ids()) {
            if (m_outside[net].isValid() && m_drivers[net].empty()) {
                m_draft.links.push_back({net, m_outside[net]});
            }
        }
    }

private:
    [[nodiscard]] std::vector<Driver> tristatesOn(Net net) const {
        std::vector<Driver> found;
        std::ranges::copy_if(m_drivers[net], std::back_inserter(found), [this](const Driver& driver) {
            return m_draft[driver.node].kind == ElementKind::Tristate;
        });
        return found;
    }

    [[nodiscard]] bool continues(Net lower, Net upper) const {
        return (m_readers[lower] > 0) == (m_readers[upper] > 0) &&
               std::ranges::equal(m_drivers[lower], m_drivers[upper], [](const Driver& a, const Driver& b) {
                   return a.node == b.node && a.bit + 1 == b.bit;
               });
    }

    void addBusesLedBy(NodeId id) {
        const Nets& nets = m_draft[id].result();
        for (std::size_t low = 0, end = 1; low < nets.size(); low = end++) {
            const Driver* leader = &*std::ranges::find_if(m_drivers[nets[low]], [this](const Driver& driver) {
                return m_draft[driver.node].kind == ElementKind::Tristate;
            });
            if (leader->node != id || leader->bit != low) {
                continue;
            }
            while (end < nets.size() && continues(nets[end - 1], nets[end])) {
                ++end;
            }
            addBus(sliceOf(nets, low, end - low), m_draft[id].origin);
        }
    }

    void addBus(const Nets& bus, const Origin& origin) {
        std::vector<NodePort> ports;
        Nets enables;
        for (const Driver& driver : tristatesOn(bus.front())) {
            const Node& node = m_draft[driver.node];
            for (std::size_t input = 0; input < node.select().size(); ++input) {
                ports.push_back({In, sliceOf(node.ports[input].nets, driver.bit, bus.size())});
                enables.push_back(node.select()[input]);
            }
        }
        Nets outside;
        for (const Net net : bus) {
            outside.push_back(m_outside[net].isValid() ? m_outside[net] : floatingNet);
        }
        ports.insert(ports.end(), {{Default, outside}, {Select, enables}, {Y, bus}});
        m_draft.add({ElementKind::Tristate, std::move(ports), origin});
    }

    Draft& m_draft;
    Drivers m_drivers;
    IdVector<Net, Net> m_outside;
    IdVector<Net, std::uint32_t> m_readers;
};

} // namespace

void joinTristates(Draft& draft) {
    cutUnevenMuxes(draft);
    TreeFlattener(draft).run();
    BusJoiner(draft).run();
}

} // namespace dftlens::yosys
