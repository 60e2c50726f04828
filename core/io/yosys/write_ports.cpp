#include "core/io/yosys/write_ports.h"

#include <map>
#include <numeric>

namespace dftlens::yosys {
namespace {

using enum PortRole;

/// Rebuilds the muxes before write enables from one-bit logic, so that bits which are alike share a net.
class EnableLogic {
public:
    explicit EnableLogic(Draft& draft) : m_draft(draft), m_rebuilt(draft.netCount()) {
        const std::vector<NodeId> order = logicOrder(draft, Drivers(draft));
        const IdVector<Net, bool> isEnable = findEnables(order);
        for (const NodeId id : order) {
            const Node& node = draft[id];
            for (std::size_t bit = 0; node.isMux() && bit < node.result().size(); ++bit) {
                if (isEnable[node.result()[bit]]) {
                    m_rebuilt[node.result()[bit]] = rebuild(node, bit);
                }
            }
        }
    }

    Net operator[](Net net) const { return m_rebuilt[net].isValid() ? m_rebuilt[net] : net; }

private:
    [[nodiscard]] IdVector<Net, bool> findEnables(std::vector<NodeId> order) const {
        IdVector<Net, bool> isEnable(m_draft.netCount());
        std::ranges::reverse(order);
        for (const NodeId id : order) {
            const Node& node = m_draft[id];
            for (const NodePort& port : node.ports) {
                const bool isChoice = node.isMux() && (port.role == In || port.role == Default);
                for (std::size_t bit = 0; bit < port.nets.size(); ++bit) {
                    if (port.role == WriteEnable || (isChoice && isEnable[node.result()[bit]])) {
                        isEnable[port.nets[bit]] = true;
                    }
                }
            }
        }
        return isEnable;
    }

    Net rebuild(const Node& mux, std::size_t bit) {
        Nets choices;
        for (const NodePort& choice : mux.choices()) {
            choices.push_back((*this)[choice.nets[bit]]);
        }
        if (areAll(choices, choices.front())) {
            return choices.front();
        }
        const auto [entry, isNew] = m_known.try_emplace({mux.kind, mux.select(), choices});
        if (isNew) {
            entry->second = addChoice(mux, choices);
        }
        return entry->second;
    }

    Net addChoice(const Node& mux, const Nets& choices) {
        const Nets& select = mux.select();
        const auto isActive = [](Net net) { return net != zeroNet; };
        if (std::ranges::count_if(choices, isActive) == 1) {
            const auto only =
                static_cast<std::size_t>(std::ranges::find_if(choices, isActive) - choices.begin());
            if (mux.kind == ElementKind::OneHotMux && only < select.size()) {
                return m_draft.addAnd(select[only], choices[only], mux.origin);
            }
            if (mux.kind == ElementKind::Mux && select.size() == 1) {
                const Net condition = only == 1 ? select.front() : m_draft.addNot(select.front(), mux.origin);
                return m_draft.addAnd(condition, choices[only], mux.origin);
            }
        }
        std::vector<NodePort> inputs;
        inputs.reserve(choices.size() + 1);
        for (std::size_t choice = 0; choice < choices.size(); ++choice) {
            inputs.push_back({mux.ports[choice].role, {choices[choice]}});
        }
        inputs.push_back({Select, select});
        return m_draft.addLogic(mux.kind, std::move(inputs), 1, mux.origin).front();
    }

    Draft& m_draft;
    IdVector<Net, Net> m_rebuilt;
    std::map<std::tuple<ElementKind, Nets, Nets>, Net> m_known;
};

struct WritePort {
    NodePort clock;
    NodePort address;
    NodePort data;
    NodePort enable;

    /// Takes over a port that writes other bits of the same word.
    bool absorb(const WritePort& later) {
        if (later.clock.nets != clock.nets || later.clock.isInverted != clock.isInverted ||
            later.address.nets != address.nets ||
            !std::ranges::equal(enable.nets, later.enable.nets,
                                [](Net a, Net b) { return a == zeroNet || b == zeroNet; })) {
            return false;
        }
        for (std::size_t bit = 0; bit < data.nets.size(); ++bit) {
            if (later.enable.nets[bit] != zeroNet) {
                enable.nets[bit] = later.enable.nets[bit];
                data.nets[bit] = later.data.nets[bit];
            }
        }
        return true;
    }

    [[nodiscard]] NodePort lanes() const {
        const Nets& bits = enable.nets;
        std::size_t laneWidth = bits.size();
        for (std::size_t bit = 1; bit < bits.size(); ++bit) {
            laneWidth = bits[bit] == bits[bit - 1] ? laneWidth : std::gcd(laneWidth, bit);
        }
        NodePort result{WriteEnable};
        for (std::size_t bit = 0; bit < bits.size(); bit += laneWidth) {
            result.nets.push_back(bits[bit]);
        }
        return result;
    }
};

void simplify(Node& memory, const EnableLogic& enables) {
    std::vector<WritePort> writes;
    auto next = memory.ports.begin();
    for (; next != memory.ports.end() && next->role == WriteClock; next += 4) {
        WritePort port{next[0], next[1], next[2], next[3]};
        std::ranges::transform(port.enable.nets, port.enable.nets.begin(),
                               [&](Net net) { return enables[net]; });
        if (writes.empty() || !writes.back().absorb(port)) {
            writes.push_back(std::move(port));
        }
    }
    std::vector<NodePort> ports;
    for (const WritePort& port : writes) {
        ports.insert(ports.end(), {port.clock, port.address, port.data, port.lanes()});
    }
    ports.insert(ports.end(), next, memory.ports.end());
    memory.ports = std::move(ports);
}

} // namespace

void simplifyWritePorts(Draft& draft) {
    const EnableLogic enables(draft);
    for (const NodeId id : draft.nodes()) {
        if (draft[id].kind == ElementKind::Memory) {
            simplify(draft[id], enables);
        }
    }
}

} // namespace dftlens::yosys
