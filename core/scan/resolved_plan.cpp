#include "core/scan/resolved_plan.h"

#include "core/base/names.h"

#include <set>

namespace dftlens {
namespace {

class PlanResolver {
public:
    PlanResolver(const Circuit& circuit, const NameLookup& names, Diagnostics& diagnostics)
        : m_circuit(circuit), m_names(names), m_diagnostics(diagnostics) {}

    ResolvedPlan resolve(const DftPlan& plan) {
        ResolvedPlan resolved{{}, ports(plan.observed), ports(plan.controlled)};
        for (const ChainNames& names : plan.chains) {
            std::vector<ElementId> chain;
            for (const std::string& name : names) {
                addRegister(name, chain);
            }
            if (!chain.empty()) {
                if (!plan.mixesClocks) {
                    checkClocks(chain);
                }
                resolved.chains.push_back(std::move(chain));
            }
        }
        return resolved;
    }

private:
    void addRegister(const std::string& name, std::vector<ElementId>& chain) {
        for (const ElementId part : resolveRegister(m_circuit, m_names, name, m_diagnostics)) {
            if (!m_scanned.insert(part).second || m_circuit.portOf(part, PortRole::ScanIn).isValid()) {
                m_diagnostics.error(m_circuit.locationOf(part),
                                    Text::tr("'%1' is scanned twice").arg(m_circuit[part].name));
            } else {
                chain.push_back(part);
            }
        }
    }

    void checkClocks(const std::vector<ElementId>& chain) {
        const ClockSource clock = clockSourceOf(m_circuit, chain.front());
        const auto other = std::ranges::find_if(
            chain, [&](ElementId element) { return clockSourceOf(m_circuit, element) != clock; });
        if (other != chain.end()) {
            m_diagnostics.error(
                m_circuit.locationOf(*other),
                Text::tr("'%1' and '%2' share a chain, but have different clocks or edges")
                    .arg(m_circuit[chain.front()].name)
                    .arg(m_circuit[*other].name),
                Text::tr("Put them in separate chains, or allow mixed clocks (--mix-clocks)."));
        }
    }

    std::vector<PortId> ports(const std::vector<std::string>& names) {
        std::vector<PortId> found;
        for (const std::string& name : names) {
            const PortId port = m_names.port(name, m_diagnostics);
            if (port.isValid() && std::ranges::find(found, port) == found.end()) {
                found.push_back(port);
            }
        }
        return found;
    }

    const Circuit& m_circuit;
    const NameLookup& m_names;
    Diagnostics& m_diagnostics;
    std::set<ElementId> m_scanned;
};

} // namespace

std::vector<ElementId> resolveRegister(const Circuit& circuit, const NameLookup& names, std::string_view name,
                                       Diagnostics& diagnostics) {
    std::vector<ElementId> parts = names.elements(name);
    if (parts.empty()) {
        diagnostics.error(circuit.location(), Text::tr("there is no register '%1'").arg(name),
                          suggestName(name, namesOfKind(circuit, ElementKind::Register)));
    }
    for (const ElementId part : parts) {
        if (Text cause = whyNotScannable(circuit, part); !cause.empty()) {
            diagnostics.error(circuit.locationOf(part), std::move(cause));
            return {};
        }
    }
    return parts;
}

std::optional<ResolvedPlan> resolvePlan(const Circuit& circuit, const NameLookup& names, const DftPlan& plan,
                                        Diagnostics& diagnostics) {
    const std::size_t errorsBefore = diagnostics.errorCount();
    ResolvedPlan resolved = PlanResolver(circuit, names, diagnostics).resolve(plan);
    if (diagnostics.errorCount() > errorsBefore) {
        return std::nullopt;
    }
    return resolved;
}

} // namespace dftlens
