#include "tests/core/marking/plain_marking.h"

namespace dftlens::test {
namespace {

constexpr long double factor = 1 + 1e-9L;

class PlainWaves {
public:
    explicit PlainWaves(const PlainGraph& graph) : m_graph(graph) {}

    PlainTrace run() && {
        for (const Pass pass : bothPasses) {
            offerPerfect(pass == Pass::Control ? m_graph.inputs : m_graph.outputs);
            commit(pass);
            if (pass == Pass::Control) {
                offerPerfect(m_graph.freeControls);
            }
            do {
                offerAlongWires(pass);
                commit(pass);
                for (const PlainEdge& edge : m_graph.edges[pass]) {
                    offerAcross(pass, edge);
                }
                commit(pass);
            } while (!m_fresh.empty());
        }
        return std::move(m_trace);
    }

private:
    void offerPerfect(const std::set<std::string>& ports) {
        for (const std::string& port : ports) {
            m_offers[port].emplace_back();
        }
    }

    void offerAlongWires(Pass pass) {
        for (const auto& [sink, driver] : m_graph.drivers) {
            const std::string& from = pass == Pass::Control ? driver : sink;
            if (m_fresh.contains(from)) {
                m_offers[pass == Pass::Control ? sink : driver].push_back(m_marks[pass].at(from));
            }
        }
    }

    const PlainMark* weakest(Pass pass, const Names& ports) {
        const PlainMark* found = nullptr;
        for (const std::string& port : ports) {
            if (!m_marks[pass].contains(port)) {
                return nullptr;
            }
            found =
                found == nullptr || m_marks[pass][port].value < found->value ? &m_marks[pass][port] : found;
        }
        return found;
    }

    [[nodiscard]] bool drivesAnOutput(const std::string& port) const {
        const auto own = m_graph.drivers.find(port);
        return own != m_graph.drivers.end() &&
               std::ranges::any_of(m_graph.outputs, [&](const std::string& output) {
                   return m_graph.drivers.contains(output) && m_graph.drivers.at(output) == own->second;
               });
    }

    void offerAcross(Pass pass, const PlainEdge& edge) {
        const auto isFresh = [this](const std::string& port) { return m_fresh.contains(port); };
        const PlainMark* start = weakest(pass, edge.starts);
        if (start == nullptr) {
            return;
        }
        PlainMark mark = *start;
        bool hasFreshPort = std::ranges::any_of(edge.starts, isFresh);
        for (const Names& condition : edge.conditions) {
            const PlainMark* held = weakest(Pass::Control, condition);
            if (held == nullptr) {
                return;
            }
            mark.product *= held->value;
            hasFreshPort = hasFreshPort || (pass == Pass::Control && std::ranges::any_of(condition, isFresh));
            for (const std::string& port : condition) {
                mark.signalBits +=
                    pass == Pass::Observe && drivesAnOutput(port) ? 0 : m_graph.widths.at(port);
            }
        }
        const auto faded = [](long double used, long double total) {
            return used <= total ? 1 - used / (1 + total) : 1 / (1 + used);
        };
        mark.clocks += edge.clocks;
        mark.value = faded(mark.signalBits, m_graph.totals.signalBits) *
                     faded(mark.clocks, m_graph.totals.clocks) * mark.product;
        if (hasFreshPort) {
            m_offers[edge.target].push_back(mark);
        }
    }

    void commit(Pass pass) {
        m_fresh.clear();
        for (auto& [port, offers] : m_offers) {
            const long double held = m_marks[pass].contains(port) ? m_marks[pass][port].value : 0;
            const long double best = std::ranges::max(offers, {}, &PlainMark::value).value;
            std::erase_if(offers, [&](const PlainMark& offer) {
                return offer.value <= held * factor || offer.value * factor < best;
            });
            if (!offers.empty()) {
                m_marks[pass][port] = m_trace[{m_step, port}] =
                    std::ranges::min(offers, {}, [](const PlainMark& offer) {
                        return std::pair(offer.clocks, offer.signalBits);
                    });
                m_fresh.insert(port);
            }
        }
        m_offers.clear();
        m_step += m_fresh.empty() ? 0 : 1;
    }

    const PlainGraph& m_graph;
    PerPass<std::map<std::string, PlainMark>> m_marks;
    std::map<std::string, std::vector<PlainMark>> m_offers;
    std::set<std::string> m_fresh;
    PlainTrace m_trace;
    unsigned m_step = 1;
};

void addPlainEdges(const Circuit& circuit, ElementId id, PlainGraph& graph) {
    const std::string prefix = circuit[id].name + ".";
    const auto add = [&](const std::string& from, const std::string& to, const Names& conditions,
                         unsigned clocks, Transfer transfer) {
        std::vector<Names> held;
        for (const std::string& condition : conditions) {
            if (graph.drivers.at(prefix + condition) == graph.drivers.at(prefix + from)) {
                return;
            }
            held.push_back({prefix + condition});
        }
        if (transfer.onto) {
            graph.edges[Pass::Control].push_back({{prefix + from}, prefix + to, held, clocks});
        }
        if (transfer.oneToOne) {
            graph.edges[Pass::Observe].push_back({{prefix + to}, prefix + from, held, clocks});
        }
    };
    const unsigned width = circuit[circuit.mainPort(id)].width;
    if (circuit[id].kind == ElementKind::Mux) {
        for (unsigned input = 0; input + 2 < circuit[id].ports.count; ++input) {
            add("in" + std::to_string(input), "y", {"sel"}, 0, bothWays);
        }
    } else if (circuit[id].kind != ElementKind::Register) {
        add("a", "y", {"b"}, 0, bothWays);
        add("b", "y", {"a"}, 0, bothWays);
    } else if (circuit.portOf(id, PortRole::ScanIn).isValid()) {
        add("d", "y", {"clk", "se"}, 1, bothWays);
        add("sdi", "sdo", {"clk", "se"}, width, bothWays);
        add("sdi", "y", {"clk", "se"}, width, ontoOnly);
        add("d", "sdo", {"clk", "se"}, width, oneToOneOnly);
        graph.totals.clocks += width;
    } else {
        add("d", "y", {"clk"}, 1, bothWays);
        graph.totals.clocks += 1;
    }
}

} // namespace

PlainGraph plainGraphOf(const Circuit& circuit) {
    PlainGraph graph;
    for (const PortId port : circuit.ports()) {
        const std::string name = circuit.nameOf(port);
        graph.widths[name] = circuit[port].width;
        if (!circuit[port].isOutput()) {
            graph.drivers[name] = circuit.nameOf(circuit.signalOf(port).front().driver);
        }
        if (circuit.elementOf(port).isPin()) {
            (circuit[port].isOutput() ? graph.inputs : graph.outputs).insert(name);
        } else if (!circuit[port].isOutput()) {
            graph.totals.signalBits += circuit[port].width;
        }
    }
    for (const ElementId element : circuit.elements()) {
        if (!circuit[element].isPin()) {
            addPlainEdges(circuit, element, graph);
        }
    }
    return graph;
}

PlainGraph plainGraphOf(const Circuit& circuit, const PortGraph& graph) {
    const auto nameOf = [&](VertexId vertex) { return circuit.nameOf(graph.vertices[vertex].bits); };
    const auto namesOf = [&](std::span<const VertexRange> ranges) {
        Names names;
        for (const VertexRange& range : ranges) {
            for (const VertexId vertex : range) {
                if (!graph.vertices[vertex].isTied) {
                    names.push_back(nameOf(vertex));
                }
            }
        }
        return names;
    };
    PlainGraph plain{.totals = graph.paperTotals};
    for (const VertexId vertex : graph.vertices.ids()) {
        plain.widths[nameOf(vertex)] = graph.vertices[vertex].bits.width;
        if (graph.vertices[vertex].driver.isValid()) {
            plain.drivers[nameOf(vertex)] = nameOf(graph.vertices[vertex].driver);
        }
    }
    std::ranges::transform(graph.seeds[Pass::Control], std::inserter(plain.inputs, plain.inputs.end()),
                           nameOf);
    std::ranges::transform(graph.seeds[Pass::Observe], std::inserter(plain.outputs, plain.outputs.end()),
                           nameOf);
    std::ranges::transform(graph.freeControls, std::inserter(plain.freeControls, plain.freeControls.end()),
                           nameOf);
    for (const Pass pass : bothPasses) {
        for (const Edge& edge : graph.edges[pass]) {
            PlainEdge copy{namesOf(edge.starts.of(graph.ranges)), nameOf(edge.target), {}, edge.clocks};
            for (const VertexRange& condition : edge.conditions.of(graph.ranges)) {
                copy.conditions.push_back(namesOf({&condition, 1}));
            }
            plain.edges[pass].push_back(std::move(copy));
        }
    }
    return plain;
}

PlainTrace markPlainly(const PlainGraph& graph) {
    return PlainWaves(graph).run();
}

} // namespace dftlens::test
