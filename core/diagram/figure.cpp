#include "core/diagram/figure.h"

#include "core/base/names.h"
#include "core/diagram/body.h"
#include "core/diagram/labels.h"

#include <map>

namespace dftlens::layout {
namespace {

constexpr std::size_t longestSignalName = 18;
constexpr int flagRoom = 11;
constexpr int leadLength = 8;

/// `[7:4]`, or `{0,[7:1]}`: which bits of its one driver a signal takes. Empty if it takes just all of them.
std::string describeBits(const Circuit& circuit, SignalView signal) {
    if (signal.size() == 1 && signal[0].width == circuit[signal[0].driver].width) {
        return {};
    }
    std::string parts;
    for (std::size_t end = signal.size(); end > 0;) {
        const Chunk& chunk = signal[end - 1];
        std::size_t begin = end - 1;
        while (begin > 0 &&
               (chunk.isConstant() ? signal[begin - 1].isConstant() : signal[begin - 1] == chunk)) {
            --begin;
        }
        parts += parts.empty() ? "" : ",";
        if (chunk.isConstant()) {
            parts += circuit.nameOf(signal.subspan(begin, end - begin));
        } else {
            parts += end - begin > 1 ? std::to_string(end - begin) + "×" : "";
            parts += bitRangeSuffix(chunk.low, chunk.width);
        }
        end = begin;
    }
    return elided(signal.size() == 1 ? parts : "{" + parts + "}", longestSignalName);
}

/// The chunks of a signal by driver, most significant first. Each run of constants stands alone.
std::vector<Signal> splitByDriver(const Signal& signal) {
    std::vector<Signal> shares;
    std::map<PortId, std::size_t> shareOf;
    bool followsConstant = false;
    for (const Chunk& chunk : signal.chunks()) {
        if (chunk.isConstant() && !followsConstant) {
            shareOf.erase(PortId());
        }
        const auto [entry, isNew] = shareOf.try_emplace(chunk.driver, shares.size());
        if (isNew) {
            shares.emplace_back();
        }
        shares[entry->second].append(chunk);
        followsConstant = chunk.isConstant();
    }
    std::ranges::reverse(shares);
    return shares;
}

PortId soleDriver(const Signal& signal) {
    const std::vector<PortId> drivers = driversOf(signal);
    return drivers.size() == 1 ? drivers.front() : PortId();
}

class FigureDrawer {
public:
    FigureDrawer(const Wiring& wiring, ElementId element)
        : m_wiring(wiring), m_circuit(wiring.circuit()), m_element(element) {}

    Figure drawElement() && {
        std::vector<PortId> underside;
        int undersideWidth = 0;
        for (const PortId port : m_circuit[m_element].ports) {
            if (sideOf(m_circuit[port]) == Side::Bottom && !isTestPort(m_circuit, port)) {
                underside.push_back(port);
                undersideWidth += widthOnUnderside(port);
            }
        }
        m_figure.drawing = drawBody(m_circuit, m_element, undersideWidth);
        for (const Pin& pin : m_figure.drawing.pins) {
            if (pin.side == Side::Right) {
                addOutput(pin);
            } else {
                addLeftInput(pin);
            }
        }
        addUnderside(underside, undersideWidth);
        return finish();
    }

    Figure drawJoin(PortId sink) && {
        const std::vector<Signal> shares = splitByDriver(originalSignal(m_circuit, sink));
        const int reach = (static_cast<int>(shares.size()) - 1) * gridStep;
        m_figure.drawing.symbols.push_back({ElementId(), Shape::Join, {-4, -reach - 4, 0, reach + 4}});
        Point at{-4, -reach};
        for (const Signal& share : shares) {
            const PortId driver = soleDriver(share);
            if (driver.isValid() && m_wiring.isWired(driver, sink)) {
                addWiredInput(sink, share, at);
            } else {
                addLeftStub(sink, share, at);
            }
            at.y += 2 * gridStep;
        }
        m_figure.outputs.push_back({PortId(), {}, {}, {}});
        return finish();
    }

    Figure drawFarEnd(PortId driver, std::vector<PortId> sinks) && {
        std::string name = elided(m_circuit.nameOf(sinks.front()), longestSignalName);
        name += sinks.size() > 1 ? " +" + std::to_string(sinks.size() - 1) : "";
        Label label = makeLabel(name, {LabelRole::Signal, signalSize}, {}, sinks.front());
        const Point end{-roundedUp(2 - label.box.left, 4), 0};
        m_figure.drawing.labels.push_back(std::move(label));
        m_figure.inputs.push_back({driver, std::move(sinks), end, end});
        return finish();
    }

private:
    [[nodiscard]] const Symbol& symbol() const { return m_figure.drawing.symbols.front(); }

    [[nodiscard]] std::string nameOf(const Signal& signal) const {
        if (signal == Signal(Chunk::tied(Bit::Unknown, signal.width()))) {
            return "X";
        }
        const std::string name = m_circuit.nameOf(signal.chunks());
        return name.starts_with('{') ? "{" + elided(name.substr(1), longestSignalName)
                                     : elided(name, longestSignalName);
    }

    void addLabel(std::string_view words, LabelStyle style, Point anchor, PortId port) {
        m_figure.drawing.labels.push_back(makeLabel(words, style, anchor, port));
    }

    void addOutput(const Pin& pin) {
        m_figure.outputs.push_back({pin.port, {}, pin.at, pin.at});
        const std::uint32_t width = m_circuit[pin.port].width;
        if (width > 1 && m_circuit[m_element].family() != Family::Selector) {
            m_figure.drawing.slashes.push_back(pin.at + Point{20, 0});
            addLabel(std::to_string(width), {LabelRole::Detail, signalSize, Alignment::Left},
                     pin.at + Point{flagRoom + 1, -11}, pin.port);
        }
        const Box caption = Box{flagRoom, 6, 44, 6 + signalSize + 1} + pin.at;
        m_figure.drawing.labels.push_back(
            {{}, caption, signalSize + 1, LabelRole::Caption, Alignment::Left, pin.port});
    }

    void addLeftInput(const Pin& pin) {
        const Signal signal = originalSignal(m_circuit, pin.port);
        if (m_wiring.needsJoin(pin.port)) {
            m_figure.inputs.push_back({PortId(), {pin.port}, pin.at, pin.at});
        } else if (m_wiring.isWired(pin.port)) {
            addWiredInput(pin.port, signal, pin.at);
        } else {
            addLeftStub(pin.port, signal, pin.at);
        }
    }

    void addWiredInput(PortId port, const Signal& signal, Point at) {
        m_figure.inputs.push_back({soleDriver(signal), {port}, at, at});
        if (const std::string bits = describeBits(m_circuit, signal.chunks()); !bits.empty()) {
            addLabel(bits, {LabelRole::Detail, detailSize, Alignment::Right}, at + Point{-flagRoom, -7},
                     port);
        }
    }

    void addLeftStub(PortId port, const Signal& signal, Point at) {
        const Point start = at + Point{-2 * leadLength, 0};
        const int size = isConstant(signal.chunks()) ? signalSize + 2 : signalSize;
        addStub(port, signal, start, at);
        addSignalLabel(port, signal, {LabelRole::Signal, size, Alignment::Right}, start + Point{-2, -1});
    }

    void addStub(PortId port, const Signal& signal, Point from, Point to) {
        const bool isBus = signal.width() > 1 && from.y == to.y;
        addLine(m_figure.drawing, {soleDriver(signal), NetStyle::Stub, isBus}, {from, to}, port);
    }

    void addSignalLabel(PortId port, const Signal& signal, LabelStyle style, Point anchor) {
        const PortId driver = soleDriver(signal);
        addLabel(nameOf(signal), style, anchor, driver.isValid() ? driver : port);
    }

    [[nodiscard]] std::string innerName(PortId port) const { return elided(m_circuit.localName(port), 10); }

    [[nodiscard]] int widthOnUnderside(PortId port) const {
        const int outer =
            m_wiring.isWired(port) ? 0 : textWidth(nameOf(originalSignal(m_circuit, port)), signalSize);
        return roundedUp(std::max(outer, textWidth(innerName(port), detailSize)) + 3);
    }

    void addUnderside(const std::vector<PortId>& ports, int width) {
        const Family family = m_circuit[m_element].family();
        const bool isSlanted = family == Family::Selector || family == Family::Alu;
        const int bottom = symbol().box.bottom;
        const bool hasStubs =
            !std::ranges::all_of(ports, [this](PortId port) { return m_wiring.isWired(port); });
        // Wires pass below the stubs' labels, each below the one whose pin is nearer, so that none cross.
        int lane = roundedUp(bottom + (hasStubs ? 22 : 12));
        int left = -width / 2;
        for (const PortId port : ports) {
            const Port& data = m_circuit[port];
            const Point at{left + widthOnUnderside(port) / 2, bottom};
            left += widthOnUnderside(port);
            const bool isClock = data.use() == PortUse::Clock;
            m_figure.drawing.pins.push_back({port, at, Side::Bottom, data.isInverted, isClock});

            const Signal signal = originalSignal(m_circuit, port);
            const bool isWired = m_wiring.isWired(port);
            if (isWired) {
                m_figure.inputs.push_back({soleDriver(signal), {port}, {at.x, lane}, at});
                lane += gridStep;
            } else if (isSlanted) {
                addStub(port, signal, at + Point{0, leadLength}, at);
                addSignalLabel(port, signal, {LabelRole::Signal, signalSize, Alignment::Left},
                               at + Point{4, 6});
            } else {
                addStub(port, signal, at + Point{0, 6}, at);
                addSignalLabel(port, signal, {LabelRole::Signal, signalSize}, at + Point{0, 11});
            }
            if (!isClock && !isSlanted && (isWired || innerName(port) != nameOf(signal))) {
                addLabel(innerName(port), {LabelRole::Detail, detailSize}, at + Point{0, -7}, port);
            }
        }
    }

    Figure finish() {
        Box& extent = m_figure.extent;
        extent = m_figure.drawing.extent();
        for (const Terminal& input : m_figure.inputs) {
            extent = extent.united(Box::around(input.at + Point{-leadLength, -3}, input.at + Point{0, 3}));
        }
        Diagram& drawing = m_figure.drawing;
        if (!drawing.symbols.empty() && symbol().shape == Shape::Register) {
            extent.top = symbol().box.top - scanHeadroom;
        }
        const bool isGrey = m_wiring.isGrey(m_element);
        for (Symbol& each : drawing.symbols) {
            each.isGrey = isGrey;
        }
        for (Label& label : drawing.labels) {
            label.isGrey = isGrey;
        }
        for (Net& net : drawing.nets) {
            net.isGrey = isGrey;
        }
        return std::move(m_figure);
    }

    const Wiring& m_wiring;
    const Circuit& m_circuit;
    ElementId m_element;
    Figure m_figure;
};

} // namespace

Figure elementFigure(const Wiring& wiring, ElementId element) {
    return FigureDrawer(wiring, element).drawElement();
}

Figure joinFigure(const Wiring& wiring, PortId sink) {
    return FigureDrawer(wiring, wiring.circuit()[sink].element).drawJoin(sink);
}

Figure farEndFigure(const Wiring& wiring, PortId driver, std::vector<PortId> sinks) {
    return FigureDrawer(wiring, wiring.circuit()[driver].element).drawFarEnd(driver, std::move(sinks));
}

} // namespace dftlens::layout
