#include "core/diagram/assembly.h"

#include "core/diagram/net_tree.h"

#include <cmath>
#include <limits>

namespace dftlens::layout {
namespace {

constexpr int widestUnfolded = 1500;
constexpr double flattestUnfolded = 4.5;

constexpr int rowGap = 3 * gridStep;

class Assembler {
public:
    Assembler(const Section& section, const Layers& layers, const Arrangement& arrangement)
        : m_section(section), m_layers(layers), m_arrangement(arrangement), m_heights(arrangement.heights),
          m_reaches(measureColumns(section, layers)), m_trees(section.wires.size()) {}

    Diagram assemble() && {
        m_padding = choosePadding();
        placeColumns(chooseFolds());
        Diagram diagram;
        for (const NodeId node : m_section.nodes.ids()) {
            diagram.add(m_section.nodes[node].figure.drawing, originOf(SlotId(node.index())));
        }
        for (std::size_t channel = 0; channel < m_layers.channels.size(); ++channel) {
            drawChannel(channel);
        }
        for (const WireId wire : m_section.wires.ids()) {
            addNet(diagram, wire);
        }
        return diagram;
    }

private:
    /// Where wires leave one row on the right, run back below it, and enter the next on the left.
    struct Fold {
        std::vector<int> heights; ///< Of the wires, sorted.
        int returnY = 0;          ///< Of the innermost.
    };

    [[nodiscard]] int widthOfChannel(std::size_t channel) const {
        const ChannelRoute& route = m_arrangement.routes[channel];
        return channelWidth(route) + std::max(0, route.trackCount - 1) * extraPitch() + 2 * m_padding;
    }

    [[nodiscard]] int extraPitch() const { return m_padding > gridStep ? gridStep / 2 : 0; }

    [[nodiscard]] int widthAt(std::size_t column) const {
        return m_reaches[column].left + m_reaches[column].right + widthOfChannel(column + 1);
    }

    /// A picture whose height limits its size on the screen may as well be airier.
    [[nodiscard]] int choosePadding() const {
        const std::size_t columns = m_layers.columnCount();
        const auto [top, bottom] = heightRange(0, columns);
        int spare = static_cast<int>(screenAspect * (bottom - top)) - widthOfChannel(0);
        for (std::size_t column = 0; column < columns; ++column) {
            spare -= widthAt(column);
        }
        constexpr int unit = gridStep / 2;
        return std::clamp(spare / static_cast<int>(2 * (columns + 1) * unit), 0, 3) * unit;
    }

    [[nodiscard]] std::vector<int> heightsEntering(std::size_t column) const {
        std::vector<int> heights;
        for (const ChannelNet& net : m_layers.channels[column]) {
            for (const Contact& contact : net.right) {
                heights.push_back(heightOf(contact, m_heights));
            }
        }
        std::ranges::sort(heights);
        return heights;
    }

    /// The top and bottom of these columns, with the channels on their right.
    [[nodiscard]] std::pair<int, int> heightRange(std::size_t first, std::size_t end) const {
        int top = std::numeric_limits<int>::max();
        int bottom = std::numeric_limits<int>::min();
        for (std::size_t column = first; column < end; ++column) {
            const std::vector<SlotId>& slots = m_arrangement.order[column];
            top = std::min(top, m_heights[slots.front()] + m_layers.slots[slots.front()].top);
            bottom = std::max(bottom, m_heights[slots.back()] + m_layers.slots[slots.back()].bottom);
            for (const Trunk& trunk : m_arrangement.routes[column + 1].trunks) {
                top = std::min(top, trunk.top);
                bottom = std::max(bottom, trunk.bottom);
            }
        }
        return {top, bottom};
    }

    /// The first column of each row, and then the number of columns.
    [[nodiscard]] std::vector<std::size_t> chooseFolds() const {
        const std::size_t columns = m_layers.columnCount();
        std::vector<double> starts{0};
        double rowHeight = 0;
        for (std::size_t column = 0; column < columns; ++column) {
            starts.push_back(starts.back() + widthAt(column));
            const auto [top, bottom] = heightRange(column, std::min(column + 8, columns));
            const auto returning = static_cast<int>(m_layers.channels[column].size());
            rowHeight += (bottom - top + 2 * rowGap + returning * gridStep) / static_cast<double>(columns);
        }
        const double width = starts.back();
        std::vector<std::size_t> folds{0};
        if (width > widestUnfolded && width > flattestUnfolded * rowHeight) {
            const auto rows = static_cast<int>(std::round(std::sqrt(width / (screenAspect * rowHeight))));
            for (int row = 1; row < rows; ++row) {
                const std::size_t even =
                    std::ranges::lower_bound(starts, width * row / rows) - starts.begin();
                const std::size_t last = std::min(even, columns - 1);
                const bool isEarlierNarrower =
                    heightsEntering(last - 1).size() < heightsEntering(last).size();
                if (const std::size_t fold = isEarlierNarrower ? last - 1 : last; fold > folds.back()) {
                    folds.push_back(fold);
                }
            }
        }
        folds.push_back(columns);
        return folds;
    }

    void placeColumns(const std::vector<std::size_t>& folds) {
        m_channelOrigins.push_back({-widthOfChannel(0), 0});
        Point at;
        for (std::size_t row = 0; row + 1 < folds.size(); ++row) {
            if (row > 0) {
                Fold& fold = m_folds[folds[row]];
                fold.heights = heightsEntering(folds[row]);
                fold.returnY = roundedUp(at.y + heightRange(folds[row - 1], folds[row]).second + rowGap);
                const int top = fold.returnY + static_cast<int>(fold.heights.size()) * gridStep + rowGap / 2;
                at = {0, roundedUp(top - heightRange(folds[row], folds[row + 1]).first)};
            }
            for (std::size_t column = folds[row]; column < folds[row + 1]; ++column) {
                m_columnOrigins.push_back(at + Point{m_reaches[column].left, 0});
                m_channelOrigins.push_back(m_columnOrigins.back() + Point{m_reaches[column].right, 0});
                at.x += widthAt(column);
            }
        }
    }

    [[nodiscard]] Point originOf(SlotId slot) const {
        return m_columnOrigins[m_layers.slots[slot].column] + Point{0, m_heights[slot]};
    }

    [[nodiscard]] Point pointOf(const Contact& contact, bool isInput) const {
        const WireEnd end{m_layers.slots[contact.slot].node, contact.terminal};
        if (!end.node.isValid()) {
            return originOf(contact.slot);
        }
        return originOf(contact.slot) + (isInput ? m_section.input(end) : m_section.output(end)).at;
    }

    void drawChannel(std::size_t channel) {
        const ChannelRoute& route = m_arrangement.routes[channel];
        std::map<WireId, Point> doglegStarts;
        for (const Trunk& trunk : route.trunks) {
            const int x = trunk.isStraight()
                              ? 0
                              : m_padding + gridStep + trunk.track * (trackPitch(route) + extraPitch());
            const auto onTrunk = [&](int y) { return m_channelOrigins[channel] + Point{x, y}; };
            NetTree& tree = m_trees[trunk.net->wire];
            std::vector<Point> stops;
            for (const Contact& contact : trunk.left) {
                stops.push_back(onTrunk(heightOf(contact, m_heights)));
                tree.addPath({pointOf(contact, false), stops.back()});
            }
            for (const Contact& contact : trunk.right) {
                stops.push_back(onTrunk(heightOf(contact, m_heights)));
                tree.addPath(pathOut(channel, stops.back(), contact));
            }
            if (trunk.dogleg) {
                stops.push_back(onTrunk(*trunk.dogleg));
                tree.addPath(
                    {doglegStarts.try_emplace(trunk.net->wire, stops.back()).first->second, stops.back()});
            }
            std::ranges::sort(stops);
            tree.addPath(stops);
        }
    }

    [[nodiscard]] std::vector<Point> pathOut(std::size_t channel, Point from, const Contact& contact) const {
        const Point to = pointOf(contact, true);
        const auto found = m_folds.find(channel);
        if (found == m_folds.end()) {
            return {from, to};
        }
        // The turns nest, so the wires keep their order and do not cross.
        const Fold& fold = found->second;
        const auto place = std::ranges::lower_bound(fold.heights, heightOf(contact, m_heights));
        const int above = static_cast<int>(place - fold.heights.begin());
        const int below = static_cast<int>(fold.heights.end() - place) - 1;
        const int right = m_channelOrigins[channel].x + widthOfChannel(channel) + (below + 1) * gridStep;
        const int left = -(above + 1) * gridStep;
        const int y = fold.returnY + below * gridStep;
        return {from, {right, from.y}, {right, y}, {left, y}, {left, to.y}, to};
    }

    void addNet(Diagram& diagram, WireId id) {
        const Wire& wire = m_section.wires[id];
        const Terminal& source = m_section.output(wire.source);
        const Point root = originOf(SlotId(wire.source.node.index())) + source.at;
        NetTree& tree = m_trees[id];
        if (wire.sinks.empty()) {
            tree.addPath({root, root + Point{4 * gridStep, 0}});
        }
        for (const WireEnd sink : wire.sinks) {
            const Terminal& terminal = m_section.input(sink);
            const Point origin = originOf(SlotId(sink.node.index()));
            tree.addPath({origin + terminal.at, origin + terminal.pin});
            for (const PortId port : terminal.sinks) {
                tree.addSink(port, origin + terminal.pin);
            }
        }
        Net net{source.driver, NetStyle::Wire, wire.isBus, m_section.nodes[wire.source.node].isGrey};
        tree.growFrom(root, net);
        diagram.nets.push_back(std::move(net));
    }

    const Section& m_section;
    const Layers& m_layers;
    const Arrangement& m_arrangement;
    const Heights& m_heights;
    std::vector<ColumnReach> m_reaches;
    int m_padding = 0; ///< On each side of every channel.
    std::vector<Point> m_columnOrigins;
    std::vector<Point> m_channelOrigins; ///< A channel stays in the row of the column on its left.
    std::map<std::size_t, Fold> m_folds; ///< By the column that begins a row.
    IdVector<WireId, NetTree> m_trees;
};

} // namespace

Diagram assemble(const Section& section, const Layers& layers, const Arrangement& arrangement) {
    return Assembler(section, layers, arrangement).assemble();
}

} // namespace dftlens::layout
