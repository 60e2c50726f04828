#include "core/diagram/scan_chains.h"

#include "core/diagram/body.h"
#include "core/diagram/labels.h"
#include "core/diagram/maze_router.h"
#include "core/diagram/net_tree.h"

#include <map>

namespace dftlens::layout {
namespace {

constexpr int scanLabelSize = 8;
constexpr int lead = gridStep;
constexpr std::size_t mostRoutedLinks = 40;

/// From an sdi pin or a register's sdo, to a register's sdi or an sdo pin.
struct ScanLink {
    PortId from;
    PortId to;
};

class ChainDrawer {
public:
    ChainDrawer(Diagram& diagram, const Circuit& circuit) : m_diagram(diagram), m_circuit(circuit) {}

    void draw() {
        for (Symbol& symbol : m_diagram.symbols) {
            if (symbol.shape == Shape::Register &&
                m_circuit.portOf(symbol.element, PortRole::ScanIn).isValid()) {
                addScanPorts(symbol);
            }
        }
        std::vector<ScanLink> routable;
        for (const ScanLink& link : findLinks()) {
            if (canReach(link.from) && canReach(link.to)) {
                routable.push_back(link);
            } else {
                addStubs(link);
            }
        }
        if (!routable.empty() && !tryWires(routable)) {
            for (const ScanLink& link : routable) {
                addStubs(link);
            }
        }
    }

private:
    [[nodiscard]] PortId driverOf(PortId input) const { return m_circuit.signalOf(input).front().driver; }
    [[nodiscard]] bool isPin(PortId port) const { return m_circuit.elementOf(port).isPin(); }
    [[nodiscard]] bool canReach(PortId port) const { return isPin(port) || m_pins.contains(port); }

    void addScanPorts(Symbol& symbol) {
        symbol.isScanned = true;
        m_boxes[symbol.element] = symbol.box;
        const auto addPin = [&](PortRole role, int x) {
            const PortId port = m_circuit.portOf(symbol.element, role);
            m_pins[port] = {x, symbol.box.top};
            m_diagram.pins.push_back({port, m_pins[port], Side::Top});
            return port;
        };
        addPin(PortRole::ScanIn, symbol.box.left + lead);
        addPin(PortRole::ScanOut, symbol.box.right - lead);
        const PortId enable = addPin(PortRole::ScanEnable, symbol.box.centre().x - MazeRouter::cellSize);
        const Point at = m_pins[enable];
        addLine(m_diagram, {driverOf(enable), NetStyle::Stub}, {at + Point{0, -lead}, at}, enable);
        m_diagram.labels.push_back(makeLabel("se", {LabelRole::Signal, detailSize, Alignment::Left},
                                             at + Point{3, -5}, driverOf(enable)));
    }

    [[nodiscard]] std::vector<ScanLink> findLinks() const {
        std::vector<ScanLink> links;
        for (const PortId port : m_circuit.ports()) {
            const Element& element = m_circuit.elementOf(port);
            const bool isScanOutPin = element.addedForTest && element.kind == ElementKind::Output &&
                                      !m_circuit.details<PinDetails>(m_circuit[port].element).tap.isValid();
            const bool takesScan = m_circuit[port].role == PortRole::ScanIn || isScanOutPin;
            if (takesScan && (m_pins.contains(port) || m_pins.contains(driverOf(port)))) {
                links.push_back({driverOf(port), port});
            }
        }
        return links;
    }

    /// The two ends share the line of text above their register.
    void addStubs(const ScanLink& link) {
        for (const auto& [own, other] : {std::pair(link.to, link.from), std::pair(link.from, link.to)}) {
            if (!m_pins.contains(own)) {
                continue;
            }
            const bool isInput = own == link.to;
            const Point at = m_pins.at(own);
            const Point end = at + Point{0, -lead};
            addLine(m_diagram, {link.from, NetStyle::Scan}, {isInput ? end : at, isInput ? at : end},
                    link.to);

            const Box& body = m_boxes.at(m_circuit[own].element);
            const int middle = body.centre().x;
            const Box box{isInput ? body.left : middle + 1, body.top - 18, isInput ? middle - 1 : body.right,
                          body.top - 18 + scanLabelSize};
            const std::string name = elided(m_circuit.elementOf(other).name, box.width() / 4);
            m_diagram.labels.push_back({Text::verbatim(name), box, scanLabelSize, LabelRole::Signal,
                                        isInput ? Alignment::Left : Alignment::Right, other});
        }
    }

    /// Changes nothing unless every link finds a way.
    bool tryWires(const std::vector<ScanLink>& links) {
        if (links.size() > mostRoutedLinks || !MazeRouter::canAfford(m_diagram.bounds)) {
            return false;
        }
        Diagram drawn = m_diagram;
        // For each end, its pin and the point a little way out from which the router takes over.
        std::map<PortId, std::pair<Point, Point>> ends;
        for (const ScanLink& link : links) {
            for (const auto& [own, other] : {std::pair(link.from, link.to), std::pair(link.to, link.from)}) {
                ends[own] = isPin(own) ? addChainPin(drawn, own, m_pins.at(other).x)
                                       : std::pair(m_pins.at(own), m_pins.at(own) + Point{0, -lead});
            }
        }
        MazeRouter router(drawn);
        for (const auto& [port, end] : ends) {
            router.reserve(end.second);
        }
        for (const ScanLink& link : links) {
            const auto& [start, afterStart] = ends[link.from];
            const auto& [finish, beforeFinish] = ends[link.to];
            std::vector<Point> corners = router.route(afterStart, beforeFinish);
            if (corners.empty()) {
                return false;
            }
            corners.insert(corners.begin(), start);
            corners.push_back(finish);
            NetTree tree;
            tree.addPath(corners);
            tree.addSink(link.to, finish);
            drawn.nets.push_back({link.from, NetStyle::Scan});
            tree.growFrom(start, drawn.nets.back());
        }
        m_diagram = std::move(drawn);
        return true;
    }

    /// In the strip that every layout leaves free along its top, as near to `x` as there is room.
    std::pair<Point, Point> addChainPin(Diagram& diagram, PortId port, int x) {
        Diagram pin = drawBody(m_circuit, m_circuit[port].element, 0);
        const int outwards = m_circuit[port].isOutput() ? lead : -lead;
        const Box room = pin.symbols.front().box.grown(2 * lead);
        const Point wanted{x - pin.pins.front().at.x - 2 * outwards,
                           roundedUp(m_diagram.bounds.top + 2 * lead, MazeRouter::cellSize)};
        const auto isFree = [&](Point at) {
            return (room + at).left >= m_diagram.bounds.left &&
                   std::ranges::none_of(m_chainPins, [&](const Box& box) { return box.overlaps(room + at); });
        };
        Point at = wanted;
        for (int step = 1; !isFree(at); ++step) {
            at.x = wanted.x + (step % 2 == 0 ? -1 : 1) * (step / 2) * lead;
        }
        m_chainPins.push_back(room + at);
        pin.symbols.front().isScanned = true;
        diagram.add(std::move(pin), at);
        diagram.bounds.right = std::max(diagram.bounds.right, (room + at).right);
        const Point end = diagram.pins.back().at;
        return {end, end + Point{outwards, 0}};
    }

    Diagram& m_diagram;
    const Circuit& m_circuit;
    std::map<PortId, Point> m_pins;
    std::map<ElementId, Box> m_boxes;
    std::vector<Box> m_chainPins;
};

} // namespace

void drawScanChains(Diagram& diagram, const Circuit& circuit) {
    ChainDrawer(diagram, circuit).draw();
}

} // namespace dftlens::layout
