// Evolves a datapath's wiring towards a wanted testability, after Strnadel (2006), section 5.4: one parent,
// one mutant a generation, and the marking as the fitness. A mutant changes from one wire to most of them,
// all in the same manner, because in a large circuit single or mixed changes hardly move the figure.

#include "core/base/graph.h"
#include "core/generate/wiring.h"
#include "core/io/dp/dp_reader.h"
#include "core/marking/marking.h"
#include "core/scan/decimal.h"

#include <cmath>

namespace dftlens {
namespace {

using namespace generate;

constexpr double nearEnough = 0.002;
constexpr double worthAWarning = 0.02;

enum class Change : std::uint8_t { Add, AddInput, Remove, Replace, ReplaceByInput, CloseLoop };

/// For each node, the one from which a search in random order first reached it.
IdVector<PartId, PartId> randomTree(const Digraph& graph, std::vector<std::uint32_t> frontier,
                                    Random& random) {
    IdVector<PartId, PartId> parents(graph.keyCount());
    for (const std::uint32_t root : frontier) {
        parents[PartId(root)] = PartId(root);
    }
    while (!frontier.empty()) {
        std::swap(frontier[random.below(frontier.size())], frontier.back());
        const std::uint32_t node = frontier.back();
        frontier.pop_back();
        for (const std::uint32_t next : graph[node]) {
            if (!parents[PartId(next)].isValid()) {
                parents[PartId(next)] = PartId(node);
                frontier.push_back(next);
            }
        }
    }
    return parents;
}

/// Spares the wires of one tree from the inputs and one to the outputs, so that no part dies. The trees are
/// drawn anew for each mutant, so no wire is spared for ever.
class Mutator {
public:
    Mutator(Wiring parent, Random& random)
        : m_wiring(std::move(parent)), m_random(random), m_feeders(treeOfWires(true)),
          m_users(treeOfWires(false)) {}

    /// The farther the figure has to move, the more wires change.
    Wiring mutate(Change change, double distance) && {
        const auto scale = static_cast<std::uint32_t>(m_wiring.size() * distance * 16);
        for (std::uint32_t left = m_random.between(1, 2) + (scale >> m_random.below(6)); left > 0; --left) {
            apply(change, PartId(m_random.below(m_wiring.size())));
        }
        return std::move(m_wiring);
    }

private:
    IdVector<PartId, PartId> treeOfWires(bool isForward) {
        std::vector<std::uint32_t> roots;
        for (const PartId id : m_wiring.ids()) {
            if (isForward ? m_wiring[id].kind == PartKind::Input : m_wiring[id].drivesOutput) {
                roots.push_back(id.index());
            }
        }
        const Digraph graph(m_wiring.size(), [&](auto put) {
            for (const PartId id : m_wiring.ids()) {
                for (const Sources& port : m_wiring[id].ports()) {
                    for (const PartId source : port.all()) {
                        isForward ? put(source.index(), id.index()) : put(id.index(), source.index());
                    }
                }
            }
        });
        return randomTree(graph, std::move(roots), m_random);
    }

    void apply(Change change, PartId id) {
        Part part = m_wiring[id];
        if (part.ports().empty()) {
            return;
        }
        Sources& port = part.ports()[m_random.below(part.ports().size())];
        if (change == Change::CloseLoop) {
            closeLoop(id, port);
        } else if (change == Change::Add || change == Change::AddInput) {
            addSource(id, port, change == Change::AddInput);
        } else if (const PartId source = port.all()[m_random.below(port.size())]; !isSpared(source, id)) {
            port.remove(source);
            if (change != Change::Remove) {
                addSource(id, port, change == Change::ReplaceByInput);
            }
        }
        if (port.size() > 0 && !part.isDegenerate()) {
            m_wiring[id] = part;
        }
    }

    [[nodiscard]] bool isSpared(PartId source, PartId user) const {
        return m_feeders[user] == source || m_users[source] == user;
    }

    void addSource(PartId id, Sources& port, bool takesInput) {
        if (const PartId source = takesInput ? inputNear(id) : pickSource(m_wiring, id, m_random);
            source.isValid()) {
            port.add(source);
        }
    }

    /// Leaves the port only what it must have, or else the register that the part itself feeds. Chance alone
    /// seldom makes such a loop, and low figures need many.
    void closeLoop(PartId id, Sources& port) const {
        const Sources before = port;
        for (const PartId source : before.all()) {
            if (!isSpared(source, id)) {
                port.remove(source);
            }
        }
        if (const PartId user = m_users[id];
            port.size() == 0 && user != id && m_wiring[user].kind == PartKind::Register) {
            port.add(user);
        }
    }

    /// One of the two last inputs before the part.
    PartId inputNear(PartId id) {
        constexpr std::uint32_t farthest = 64;
        std::uint32_t skipped = m_random.below(2);
        for (std::uint32_t back = 1; back <= std::min(id.index(), farthest); ++back) {
            if (m_wiring[PartId(id.index() - back)].kind == PartKind::Input && skipped-- == 0) {
                return PartId(id.index() - back);
            }
        }
        return PartId(m_random.below(2));
    }

    Wiring m_wiring;
    Random& m_random;
    IdVector<PartId, PartId> m_feeders;
    IdVector<PartId, PartId> m_users;
};

/// Through the text, so that it is the very figure that a user gets from the file.
double testabilityOf(const Wiring& wiring, const GeneratorOptions& options) {
    Diagnostics none;
    const Circuit circuit =
        readDpText(formatWiring(wiring, options, {}), "generated.dp", none).value().circuit;
    return markCircuit(buildPortGraph(circuit, Controls::Free), Measure::Data, Tracing::Off)
        .figures.testability;
}

/// A count and not a time, so that a seed gives the same datapath on every machine.
std::uint64_t budgetFor(const Wiring& wiring) {
    constexpr std::uint64_t partsMarked = 600'000;
    return std::clamp<std::uint64_t>(partsMarked / wiring.size(), 40, 6000);
}

} // namespace

EvolvedDatapath evolveDatapath(const GeneratorOptions& options, double testability,
                               const std::stop_token& stop, Diagnostics& diagnostics) {
    constexpr std::uint64_t patience = 300;
    Random random(options.seed);
    Wiring parent = makeWiring(options, random);
    Wiring best = parent;
    EvolvedDatapath result{.testability = testabilityOf(parent, options), .candidates = 1};
    const auto distanceOf = [&](double figure) { return std::abs(figure - testability); };
    Change change = Change::Add;
    double parentDistance = distanceOf(result.testability);
    for (std::uint64_t stalled = 0; result.candidates < budgetFor(best) &&
                                    distanceOf(result.testability) > nearEnough && !stop.stop_requested();
         ++result.candidates) {
        // A manner of change that has just helped is tried again.
        if (stalled > 0) {
            change = static_cast<Change>(random.below(static_cast<std::size_t>(Change::CloseLoop) + 1));
        }
        const bool startsAfresh = ++stalled > patience;
        Wiring mutant = startsAfresh ? makeWiring(options, random)
                                     : Mutator(parent, random).mutate(change, parentDistance);
        const double figure = testabilityOf(mutant, options);
        if (distanceOf(figure) < distanceOf(result.testability)) {
            best = mutant;
            result.testability = figure;
        }
        if (startsAfresh || distanceOf(figure) <= parentDistance) {
            stalled = startsAfresh || distanceOf(figure) < parentDistance ? 0 : stalled;
            parent = std::move(mutant);
            parentDistance = distanceOf(figure);
        }
    }
    if (distanceOf(result.testability) > worthAWarning && !stop.stop_requested()) {
        diagnostics.warn({},
                         Text::tr("no wiring was found with a data testability near %1; the nearest has %2")
                             .arg(formatDecimal(testability))
                             .arg(formatDecimal(result.testability, 3)),
                         Text::tr("Try another seed, or other numbers of registers and units."));
    }
    result.text = formatWiring(best, options,
                               {commandFor(options) + " --testability " + formatDecimal(testability),
                                "Data testability: " + formatDecimal(result.testability, 3)});
    return result;
}

} // namespace dftlens
