#include "core/scan/dft_plan.h"

#include "core/base/names.h"
#include "core/netlist/circuit_rewriter.h"
#include "core/scan/resolved_plan.h"

#include <map>
#include <set>

namespace dftlens {
namespace {

class PlanInserter {
public:
    PlanInserter(const Circuit& circuit, const NameLookup& names)
        : m_circuit(circuit), m_names(names), m_rewriter(circuit), m_builder(m_rewriter.builder()) {}

    Circuit insert(const ResolvedPlan& plan) && {
        copyElements(plan);
        if (!plan.chains.empty()) {
            const PortId enable = addPin(ElementKind::Input, "se", 1);
            for (std::size_t index = 0; index < plan.chains.size(); ++index) {
                addChain(plan.chains[index], enable, index == 0 ? "" : std::to_string(index + 1));
            }
        }
        std::vector<PortId> watchers;
        watchers.reserve(plan.observed.size());
        for (const PortId port : plan.observed) {
            watchers.push_back(addPointPin(ElementKind::Output, "obs_", port));
        }
        addControlPoints(plan.controlled);
        for (std::size_t index = 0; index < watchers.size(); ++index) {
            m_builder.connect(watchers[index], signalAt(plan.observed[index]));
        }
        return std::move(m_rewriter).finish();
    }

private:
    void copyElements(const ResolvedPlan& plan) {
        IdVector<ElementId, bool> isScanned(m_circuit.elements().count);
        for (const auto& chain : plan.chains) {
            for (const ElementId element : chain) {
                isScanned[element] = true;
            }
        }
        for (const ElementId element : m_circuit.elements()) {
            m_rewriter.copyWithoutPorts(element);
            for (const PortId port : m_circuit[element].ports) {
                if (isScanned[element] && m_circuit[port].role == PortRole::Y) {
                    m_builder.addPort(PortRole::ScanEnable, 1);
                    m_builder.addPort(PortRole::ScanIn, 1);
                }
                m_rewriter.copy(port);
            }
            if (isScanned[element]) {
                m_builder.addPort(PortRole::ScanOut, 1);
            }
        }
    }

    void addChain(const std::vector<ElementId>& chain, PortId enable, const std::string& number) {
        const Circuit& built = m_builder.circuit();
        PortId source = addPin(ElementKind::Input, "sdi" + number, 1);
        for (const ElementId element : chain) {
            m_builder.connect(built.portOf(element, PortRole::ScanEnable), enable);
            m_builder.connect(built.portOf(element, PortRole::ScanIn), source);
            source = built.portOf(element, PortRole::ScanOut);
        }
        m_builder.connect(addPin(ElementKind::Output, "sdo" + number, 1), source);
    }

    void addControlPoints(const std::vector<PortId>& ports) {
        if (ports.empty()) {
            return;
        }
        const PortId testMode = addPin(ElementKind::Input, "tm", 1);
        std::vector<IdRange<PortId>> muxes;
        for (const PortId port : ports) {
            const std::uint32_t width = m_circuit[port].width;
            const PortId pin = addPointPin(ElementKind::Input, "ctl_", port);
            addElement(ElementKind::Mux, m_builder.circuit().elementOf(pin).name + "_mux", {});
            const PortId original = m_builder.addPort(PortRole::In, width);
            m_builder.connect(m_builder.addPort(PortRole::In, width), pin);
            m_builder.connect(m_builder.addPort(PortRole::Select, 1), testMode);
            const PortId result = m_builder.addPort(PortRole::Y, width);
            muxes.push_back({original, 4});
            if (m_circuit[port].isOutput()) {
                m_rewriter.replaceDriver(port, result);
            }
        }
        // Only now is it known which drivers the muxes have replaced.
        for (std::size_t index = 0; index < ports.size(); ++index) {
            m_builder.connect(muxes[index].first, signalAt(ports[index]));
            if (!m_circuit[ports[index]].isOutput()) {
                m_builder.connect(m_rewriter.copyOf(ports[index]), muxes[index].last());
            }
        }
    }

    /// What a port of the source carries in the copy.
    [[nodiscard]] Signal signalAt(PortId port) const {
        const PortId copied = m_rewriter.copyOf(port);
        if (m_circuit[port].isOutput()) {
            return Signal(Chunk::wire(copied, 0, m_circuit[port].width));
        }
        const SignalView connected = m_builder.circuit().signalOf(copied);
        return connected.empty() ? m_rewriter.translate(m_circuit.signalOf(port)) : Signal(connected);
    }

    PortId addPointPin(ElementKind kind, const std::string& prefix, PortId port) {
        std::string name =
            m_circuit.elementOf(port).isPin() ? m_circuit.localName(port) : m_circuit.nameOf(port);
        std::ranges::replace_if(
            name, [](char letter) { return letter == '.' || letter == '[' || letter == ':'; }, '_');
        std::erase(name, ']');
        return addPin(kind, prefix + name, m_circuit[port].width, PinDetails{.tap = m_rewriter.copyOf(port)});
    }

    PortId addPin(ElementKind kind, const std::string& name, std::uint32_t width, Details details = {}) {
        addElement(kind, name, std::move(details));
        return m_builder.addPort(kind == ElementKind::Input ? PortRole::Y : PortRole::A, width);
    }

    void addElement(ElementKind kind, const std::string& wanted, Details details) {
        const std::string name = freeName(wanted, [this](const std::string& tried) {
            return m_names.isTaken(tried) || m_added.contains(tried);
        });
        m_added.insert(name);
        m_builder.addElement({.name = name, .kind = kind, .addedForTest = true}, std::move(details));
    }

    const Circuit& m_circuit;
    const NameLookup& m_names;
    CircuitRewriter m_rewriter;
    CircuitBuilder& m_builder;
    std::set<std::string> m_added;
};

} // namespace

ClockSource clockSourceOf(const Circuit& circuit, ElementId element) {
    const PortId clock = circuit.portOf(element, PortRole::Clock);
    const Chunk& source = circuit.signalOf(clock).front();
    return {source.driver, source.low, circuit[clock].isInverted};
}

Text whyNotScannable(const Circuit& circuit, ElementId element) {
    const std::string& name = circuit[element].name;
    switch (circuit[element].kind) {
    case ElementKind::Register:
        return {};
    case ElementKind::Memory:
        return Text::tr("'%1' is a memory, whose words cannot be shifted").arg(name);
    case ElementKind::Latch:
        return Text::tr("'%1' is a latch, which has no clock edge to shift on").arg(name);
    default:
        return Text::tr("'%1' is not a register, so it cannot be scanned").arg(name);
    }
}

std::vector<ChainNames> fullScanChains(const Circuit& circuit) {
    std::map<ClockSource, ChainNames> byClock;
    for (const ElementId element : circuit.elements()) {
        if (circuit[element].kind == ElementKind::Register &&
            !circuit.portOf(element, PortRole::ScanIn).isValid()) {
            byClock[clockSourceOf(circuit, element)].push_back(circuit[element].name);
        }
    }
    std::vector<ChainNames> chains;
    for (auto& [clock, names] : byClock) {
        std::ranges::sort(names, naturalLess);
        chains.push_back(std::move(names));
    }
    std::ranges::sort(chains, naturalLess,
                      [](const ChainNames& chain) -> std::string_view { return chain.front(); });
    return chains;
}

std::optional<Circuit> applyPlan(const Circuit& circuit, const DftPlan& plan, Diagnostics& diagnostics) {
    const NameLookup names(circuit);
    const std::optional<ResolvedPlan> resolved = resolvePlan(circuit, names, plan, diagnostics);
    if (!resolved) {
        return std::nullopt;
    }
    return PlanInserter(circuit, names).insert(*resolved);
}

PortId matchingPort(const Circuit& from, PortId port, const Circuit& to) {
    if (!port.isValid()) {
        return {};
    }
    const Port& original = from[port];
    if (!to.elements().contains(original.element) ||
        to[original.element].name != from[original.element].name) {
        return {};
    }
    return to.portOf(original.element, original.role, original.number);
}

} // namespace dftlens
