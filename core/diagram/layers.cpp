#include "core/diagram/layers.h"

#include <map>

namespace dftlens::layout {
namespace {

constexpr int straightWeight = 12;
constexpr int passingWeight = 30;
constexpr int returnWeight = 1;

class WireSpreader {
public:
    WireSpreader(const Section& section, const Ranks& ranks, WireId wire, Layers& layers)
        : m_section(section), m_ranks(ranks), m_id(wire), m_wire(section.wires[wire]), m_layers(layers),
          m_home(ranks[m_wire.source.node]) {}

    void spread() && {
        const Contact source{SlotId(m_wire.source.node.index()), m_section.output(m_wire.source).at.y,
                             m_wire.source.terminal};
        m_nets[m_home + 1].left.push_back(source);
        for (const WireEnd sink : m_wire.sinks) {
            m_nets[m_ranks[sink.node]].right.push_back(
                {SlotId(sink.node.index()), m_section.input(sink).at.y, sink.terminal});
        }
        const int first = m_nets.begin()->first;
        const int last = m_nets.rbegin()->first;
        addRun(m_home + 1, last, false);
        addRun(first, m_home + 1, true);
        for (auto& [channel, net] : m_nets) {
            addTies(channel, net);
            net.wire = m_id;
            m_layers.channels[channel].push_back(std::move(net));
        }
    }

private:
    void addRun(int firstColumn, int endColumn, bool isReturn) {
        if (firstColumn == endColumn) {
            return;
        }
        m_layers.runs.push_back(
            {SlotId(m_layers.slots.size()), static_cast<std::uint32_t>(endColumn - firstColumn)});
        const bool isGrey = m_section.nodes[m_wire.source.node].isGrey;
        for (int column = firstColumn; column < endColumn; ++column) {
            const SlotId next = column + 1 < endColumn ? SlotId(m_layers.slots.size() + 1) : SlotId();
            const SlotId slot = m_layers.slots.add({NodeId(), column, -1, 1, isGrey, isReturn, next});
            m_nets[column].right.push_back({slot});
            m_nets[column + 1].left.push_back({slot});
        }
    }

    void addTies(int channel, const ChannelNet& net) {
        const bool isForward = channel > m_home;
        // On the way back, the data arrives by the slot that was added last.
        const Contact& from = isForward ? net.left.front() : net.right.back();
        for (const std::vector<Contact>* side : {&net.left, &net.right}) {
            for (const Contact& to : *side) {
                if (&to == &from) {
                    continue;
                }
                if (m_layers.slots[from.slot].next == to.slot || m_layers.slots[to.slot].next == from.slot) {
                    m_layers.ties.push_back({from, to, passingWeight, isForward});
                } else if (isForward && side == &net.right) {
                    // Upper inputs win a draw, so that a symbol is in line with one neighbour, not with none.
                    const int weight = std::max(2, straightWeight / static_cast<int>(side->size()));
                    m_layers.ties.push_back({from, to, weight + (to.terminal == 0 ? 1 : 0), true});
                } else {
                    m_layers.ties.push_back({from, to, returnWeight, false});
                }
            }
        }
    }

    const Section& m_section;
    const Ranks& m_ranks;
    WireId m_id;
    const Wire& m_wire;
    Layers& m_layers;
    int m_home;
    std::map<int, ChannelNet> m_nets;
};

} // namespace

Layers makeLayers(const Section& section, const Ranks& ranks) {
    Layers layers;
    layers.channels.resize(*std::ranges::max_element(ranks) + 2);
    for (const NodeId id : section.nodes.ids()) {
        const Node& node = section.nodes[id];
        layers.slots.add({id, ranks[id], node.figure.extent.top, node.figure.extent.bottom, node.isGrey});
    }
    for (const WireId wire : section.wires.ids()) {
        if (!section.wires[wire].sinks.empty()) {
            WireSpreader(section, ranks, wire, layers).spread();
        }
    }
    return layers;
}

} // namespace dftlens::layout
