#include "core/marking/control_logic.h"

#include "core/netlist/loops.h"

namespace dftlens {
namespace {

bool isFunctional(const Circuit& circuit, PortId port) {
    const Element& element = circuit.elementOf(port);
    return circuit[port].use() != PortUse::Scan && !(element.addedForTest && element.isPin());
}

/// The elements that feed some port which `isEnd` accepts, directly or through other logic, and nothing else.
template <class Predicate>
std::vector<bool> feedingOnly(const Circuit& circuit, const Digraph& drivers, Predicate isEnd) {
    std::vector<std::uint32_t> seeds;
    for (const PortId port : circuit.ports()) {
        if (circuit[port].use() == PortUse::Data || !isEnd(port)) {
            continue;
        }
        for (const Chunk& chunk : circuit.signalOf(port)) {
            if (!chunk.isConstant()) {
                seeds.push_back(circuit[chunk.driver].element.index());
            }
        }
    }
    std::vector<bool> result = reachable(drivers, seeds);
    // Whatever reaches no such port is data, and so is all that feeds it by other ports.
    std::vector<ElementId> open;
    for (const ElementId element : circuit.elements()) {
        if (result[element.index()]) {
            continue;
        }
        for (open.push_back(element); !open.empty();) {
            const IdRange<PortId> ports = circuit[open.back()].ports;
            open.pop_back();
            for (const PortId port : ports) {
                for (const Chunk& chunk : circuit.signalOf(port)) {
                    if (!chunk.isConstant() && result[circuit[chunk.driver].element.index()] &&
                        isFunctional(circuit, port) && !isEnd(port)) {
                        open.push_back(circuit[chunk.driver].element);
                        result[open.back().index()] = false;
                    }
                }
            }
        }
    }
    return result;
}

} // namespace

bool selectsAmongConstants(const Circuit& circuit, ElementId element) {
    for (const PortId port : circuit[element].ports) {
        if (circuit[port].use() == PortUse::Data && !isConstant(circuit.signalOf(port))) {
            return false;
        }
    }
    return circuit[element].family() == Family::Selector;
}

bool isFreeControl(const Circuit& circuit, PortId port, Controls controls) {
    const PortUse use = circuit[port].use();
    return controls == Controls::Free && (use == PortUse::Control || use == PortUse::Reset) &&
           !selectsAmongConstants(circuit, circuit[port].element);
}

bool carriesData(const Circuit& circuit, PortId port, Controls controls) {
    const PortUse use = circuit[port].use();
    return use == PortUse::Data || (use == PortUse::Control && !isFreeControl(circuit, port, controls));
}

IdVector<ElementId, Duty> findDuties(const Circuit& circuit, Controls controls) {
    const Digraph drivers =
        driversOfElements(circuit, [&](PortId port) { return isFunctional(circuit, port); });
    const std::vector<bool> isControl =
        feedingOnly(circuit, drivers, [&](PortId port) { return isFreeControl(circuit, port, controls); });
    const std::vector<bool> isSupport = feedingOnly(circuit, drivers, [&](PortId port) {
        return isFunctional(circuit, port) && !carriesData(circuit, port, controls);
    });

    IdVector<ElementId, Duty> duties(circuit.elements().count, Duty::Data);
    for (const ElementId element : circuit.elements()) {
        const bool isPin = circuit[element].isPin();
        if (isControl[element.index()] && !isPin) {
            duties[element] = Duty::Control;
        } else if (isSupport[element.index()]) {
            duties[element] = Duty::Support;
        }
    }
    // A clock that clocks nothing is still no data.
    for (const ElementId element : circuit.elements()) {
        if (circuit[element].isPin() && circuit.details<PinDetails>(element).isClock) {
            duties[element] = Duty::Support;
        }
    }
    return duties;
}

} // namespace dftlens
