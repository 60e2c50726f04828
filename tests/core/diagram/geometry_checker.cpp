#include "tests/core/diagram/geometry_checker.h"

#include <map>
#include <optional>
#include <set>

namespace dftlens::test {
namespace {

std::string flaw(const std::string& what, Point where) {
    return what + " at (" + std::to_string(where.x) + ", " + std::to_string(where.y) + ")\n";
}

/// Edges count.
std::optional<Box> common(const Box& a, const Box& b) {
    const Box both{std::max(a.left, b.left), std::max(a.top, b.top), std::min(a.right, b.right),
                   std::min(a.bottom, b.bottom)};
    return both.width() >= 0 && both.height() >= 0 ? std::optional(both) : std::nullopt;
}

bool isPoint(const Box& box) {
    return box.width() == 0 && box.height() == 0;
}

bool endsAt(const Segment& segment, Point point) {
    return segment.from == point || segment.to == point;
}

bool encloses(const Box& outer, const Box& inner) {
    return outer.united(inner) == outer;
}

struct Stretch {
    const Net* net;
    Segment segment;
};

std::vector<Stretch> stretchesOf(const Diagram& diagram) {
    std::vector<Stretch> stretches;
    for (const Net& net : diagram.nets) {
        for (const Segment& segment : net.segments) {
            stretches.push_back({&net, segment});
        }
    }
    return stretches;
}

template <class Visitor>
void forEachMeeting(const Diagram& diagram, Visitor visit) {
    const std::vector<Stretch> stretches = stretchesOf(diagram);
    for (auto a = stretches.begin(); a != stretches.end(); ++a) {
        for (auto b = a + 1; b != stretches.end(); ++b) {
            if (const std::optional<Box> both = common(a->segment.box(), b->segment.box())) {
                visit(*a, *b, *both);
            }
        }
    }
}

std::string checkWiresAgainstWires(const Diagram& diagram) {
    std::string flaws;
    forEachMeeting(diagram, [&](const Stretch& a, const Stretch& b, const Box& both) {
        const Point at = both.centre();
        if (!isPoint(both)) {
            flaws += flaw("two wires on one stretch", at);
        } else if (a.net != b.net && (endsAt(a.segment, at) || endsAt(b.segment, at))) {
            flaws += flaw("two nets touch", at);
        } else if (a.net == b.net && !(endsAt(a.segment, at) && endsAt(b.segment, at))) {
            flaws += flaw("a net crosses itself", at);
        }
    });
    return flaws;
}

std::string checkWiresAgainstBoxes(const Diagram& diagram) {
    std::string flaws;
    for (const auto& [net, segment] : stretchesOf(diagram)) {
        for (const Symbol& symbol : diagram.symbols) {
            const std::optional<Box> both = common(segment.box(), symbol.box);
            if (both && !(isPoint(*both) && endsAt(segment, both->centre()))) {
                flaws += flaw("a wire through a symbol", both->centre());
            }
        }
        for (const Label& label : diagram.labels) {
            if (label.box.overlaps(segment.box())) {
                flaws += flaw("a wire through the label " + label.text.render(), label.box.centre());
            }
        }
        flaws += encloses(diagram.bounds, segment.box()) ? "" : flaw("a wire out of bounds", segment.from);
    }
    return flaws;
}

std::string checkLabels(const Diagram& diagram) {
    std::string flaws;
    for (const Label& label : diagram.labels) {
        for (const Label& other : diagram.labels) {
            if (&label < &other && label.box.overlaps(other.box)) {
                flaws += flaw("a label over a label: " + label.text.render() + ", " + other.text.render(),
                              label.box.centre());
            }
        }
        for (const Symbol& symbol : diagram.symbols) {
            const bool mayBeInside = label.role != LabelRole::Signal && label.role != LabelRole::Caption;
            if (label.box.overlaps(symbol.box) && !(mayBeInside && encloses(symbol.box, label.box))) {
                flaws += flaw("a label over a symbol: " + label.text.render(), label.box.centre());
            }
        }
        flaws += encloses(diagram.bounds, label.box) ? "" : flaw("a label out of bounds", label.box.centre());
    }
    return flaws;
}

std::string checkSymbols(const Diagram& diagram) {
    std::string flaws;
    for (const Symbol& symbol : diagram.symbols) {
        for (const Symbol& other : diagram.symbols) {
            if (&symbol < &other && common(symbol.box, other.box)) {
                flaws += flaw("a symbol over a symbol", symbol.box.centre());
            }
        }
        flaws +=
            encloses(diagram.bounds, symbol.box) ? "" : flaw("a symbol out of bounds", symbol.box.centre());
    }
    return flaws;
}

std::string checkTree(const Net& net) {
    std::string flaws;
    std::set<SegmentId> leadsOn;
    for (const Sink& sink : net.sinks) {
        leadsOn.insert(sink.segment);
    }
    for (const Segment& segment : net.segments) {
        leadsOn.insert(segment.parent);
    }
    for (const SegmentId id : net.segments.ids()) {
        const Segment& segment = net.segments[id];
        if ((segment.from.x == segment.to.x) == (segment.from.y == segment.to.y)) {
            flaws += flaw("a wire that is neither level nor upright", segment.from);
        }
        if (id.index() > 0 && !(segment.parent < id && net.segments[segment.parent].to == segment.from)) {
            flaws += flaw("a net in pieces", segment.from);
        }
        if (!net.sinks.empty() && !leadsOn.contains(id)) {
            flaws += flaw("a loose end", segment.to);
        }
    }
    return flaws;
}

class ConnectionChecker {
public:
    ConnectionChecker(const Diagram& diagram, const Circuit& circuit)
        : m_diagram(diagram), m_circuit(circuit) {
        for (const Pin& pin : diagram.pins) {
            m_pins[pin.port] = pin.at;
        }
        for (const Symbol& symbol : diagram.symbols) {
            m_boxes[symbol.element] = symbol.box;
        }
    }

    std::string check(const std::vector<ElementId>& shown) && {
        for (const Net& net : m_diagram.nets) {
            checkNet(net);
        }
        for (const ElementId element : m_circuit.elements()) {
            const bool isAsked = shown.empty() || std::ranges::find(shown, element) != shown.end();
            const bool isOptional =
                m_circuit[element].addedForTest || m_circuit[element].kind == ElementKind::Input;
            if (m_boxes.contains(element)) {
                checkPorts(element);
            } else if (isAsked && !isOptional) {
                m_flaws += "no symbol for " + m_circuit[element].name + "\n";
            }
        }
        return std::move(m_flaws);
    }

private:
    /// Through the muxes of control points.
    [[nodiscard]] std::set<PortId> driversOf(PortId sink) const {
        std::set<PortId> drivers;
        for (const Chunk& chunk : m_circuit.signalOf(sink)) {
            if (chunk.isConstant()) {
                continue;
            }
            const Element& driver = m_circuit.elementOf(chunk.driver);
            const bool isPoint = driver.addedForTest && driver.kind == ElementKind::Mux;
            drivers.merge(isPoint ? driversOf(driver.ports.first) : std::set{chunk.driver});
        }
        return drivers;
    }

    [[nodiscard]] const Symbol* joinAt(Point point) const {
        const auto found = std::ranges::find_if(m_diagram.symbols, [&](const Symbol& symbol) {
            return symbol.shape == Shape::Join && symbol.box.contains(point);
        });
        return found == m_diagram.symbols.end() ? nullptr : &*found;
    }

    [[nodiscard]] bool isNamed(Point point) const {
        return std::ranges::any_of(m_diagram.labels, [&](const Label& label) {
            return label.role == LabelRole::Signal && label.box.grown(6).contains(point);
        });
    }

    [[nodiscard]] bool isPinOf(PortId port, Point point) const {
        return m_pins.contains(port) && m_pins.at(port) == point;
    }

    void checkNet(const Net& net) {
        const Point start = net.segments.begin()->from;
        const bool startsWell =
            net.style == NetStyle::Wire
                ? isPinOf(net.driver, start) || (!net.driver.isValid() && joinAt(start) != nullptr)
                : isPinOf(net.driver, start) || isNamed(start);
        m_flaws += startsWell ? "" : flaw("a missed output pin", start);
        for (const Sink& sink : net.sinks) {
            const Point end = net.segments[sink.segment].to;
            if (net.driver.isValid() && !driversOf(sink.port).contains(net.driver)) {
                m_flaws += flaw("a wire from the wrong driver", end);
            }
            if (isPinOf(sink.port, end) || joinAt(end) != nullptr) {
                const bool namesAll =
                    net.style == NetStyle::Stub && !net.driver.isValid() && joinAt(end) == nullptr;
                m_arrived[sink.port].merge(namesAll ? driversOf(sink.port) : std::set{net.driver});
                m_reached.insert(end);
            } else if (!isNamed(end)) {
                m_flaws += flaw("a wire that ends nowhere", end);
            }
        }
    }

    void checkPorts(ElementId element) {
        const Box& box = m_boxes.at(element);
        for (const PortId port : m_circuit[element].ports) {
            if (!m_pins.contains(port) || !box.contains(m_pins[port]) ||
                box.grown(-1).contains(m_pins[port])) {
                m_flaws += flaw("no pin on the symbol for " + m_circuit.nameOf(port), box.centre());
            } else if (!m_circuit[port].isOutput() &&
                       (!m_reached.contains(m_pins[port]) ||
                        !std::ranges::includes(m_arrived[port], driversOf(port)))) {
                m_flaws += flaw("a missed input pin " + m_circuit.nameOf(port), m_pins[port]);
            }
        }
    }

    const Diagram& m_diagram;
    const Circuit& m_circuit;
    std::map<PortId, Point> m_pins;
    std::map<ElementId, Box> m_boxes;
    std::map<PortId, std::set<PortId>> m_arrived;
    std::set<Point> m_reached;
    std::string m_flaws;
};

} // namespace

std::string findFlaws(const Diagram& diagram, const Circuit& circuit, const std::vector<ElementId>& shown) {
    std::string flaws = findCollisions(diagram);
    for (const Net& net : diagram.nets) {
        flaws += checkTree(net);
    }
    return flaws + ConnectionChecker(diagram, circuit).check(shown);
}

std::string findCollisions(const Diagram& diagram) {
    return checkWiresAgainstWires(diagram) + checkWiresAgainstBoxes(diagram) + checkLabels(diagram) +
           checkSymbols(diagram);
}

int countCrossings(const Diagram& diagram) {
    int crossings = 0;
    forEachMeeting(diagram, [&](const Stretch& a, const Stretch& b, const Box&) {
        crossings += a.net != b.net ? 1 : 0;
    });
    return crossings;
}

} // namespace dftlens::test
