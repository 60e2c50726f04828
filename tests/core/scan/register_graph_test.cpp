#include "core/scan/register_graph.h"
#include "tests/support/circuits.h"
#include "tests/support/random_datapath.h"

#include <QTest>

#include <bit>

using namespace dftlens;
using namespace dftlens::test;

namespace {

using Nodes = std::vector<std::uint32_t>;
using Edges = std::vector<std::pair<std::uint32_t, std::uint32_t>>;

Digraph graphOf(std::uint32_t nodes, const Edges& edges) {
    return {nodes, [&](auto put) {
                for (const auto& [from, to] : edges) {
                    put(from, to);
                }
            }};
}

/// Peels off the nodes that nothing feeds, and shares no code with the solver.
bool breaksAllLoops(const Digraph& graph, const Nodes& breakers, SelfLoops selfLoops) {
    std::vector<int> feeds(graph.keyCount());
    const auto forEachEdge = [&](std::uint32_t from, auto visit) {
        for (const std::uint32_t to :
             std::ranges::binary_search(breakers, from) ? std::span<const std::uint32_t>() : graph[from]) {
            if (to != from || selfLoops == SelfLoops::Counted) {
                visit(to);
            }
        }
    };
    for (std::uint32_t node = 0; node < graph.keyCount(); ++node) {
        forEachEdge(node, [&](std::uint32_t to) { ++feeds[to]; });
    }
    Nodes peeled;
    for (std::uint32_t node = 0; node < graph.keyCount(); ++node) {
        if (feeds[node] == 0) {
            peeled.push_back(node);
        }
    }
    for (std::size_t done = 0; done != peeled.size();) {
        forEachEdge(peeled[done++], [&](std::uint32_t to) {
            if (--feeds[to] == 0) {
                peeled.push_back(to);
            }
        });
    }
    return peeled.size() == graph.keyCount();
}

/// A set has no loop if it has a node that feeds no other, and the rest has none.
int fewestByBruteForce(std::uint32_t nodes, const Edges& edges, SelfLoops selfLoops) {
    Nodes successors(nodes);
    for (const auto& [from, to] : edges) {
        successors[from] |= from != to || selfLoops == SelfLoops::Counted ? 1U << to : 0;
    }
    std::vector<char> hasNoLoop(1U << nodes);
    hasNoLoop[0] = 1;
    int mostKept = 0;
    for (std::uint32_t set = 1; set < 1U << nodes; ++set) {
        for (std::uint32_t node = 0; node < nodes; ++node) {
            if ((set >> node & 1U) != 0 && (successors[node] & set) == 0) {
                hasNoLoop[set] = hasNoLoop[set ^ (1U << node)];
                break;
            }
        }
        mostKept = std::max(mostKept, hasNoLoop[set] * std::popcount(set));
    }
    return static_cast<int>(nodes) - mostKept;
}

Edges anyEdges(Random& random, std::uint32_t nodes, std::uint32_t count) {
    Edges edges;
    while (edges.size() < count) {
        const std::uint32_t from = random.below(nodes);
        edges.emplace_back(from, random.below(nodes));
    }
    return edges;
}

} // namespace

class RegisterGraphTest : public QObject {
    Q_OBJECT

private slots:
    void edgesFollowTheData() {
        const Circuit circuit = circuitOf("clock clk\ninput in 1\nreg R10 1 d=M\nreg R2 1 d=in en=R10\n"
                                          "mux M 1 in0=R2 in1=R10\n");
        const auto successors = [&](Dependencies dependencies, std::uint32_t node) {
            const RegisterGraph graph = buildRegisterGraph(circuit, dependencies);
            return Nodes(graph.successors[node].begin(), graph.successors[node].end());
        };
        QCOMPARE(circuit[buildRegisterGraph(circuit).registers.front()].name, "R2");
        QCOMPARE(successors(Dependencies::Data, 0), Nodes{1});
        QCOMPARE(successors(Dependencies::Data, 1), Nodes{1});
        QCOMPARE(successors(Dependencies::DataAndControls, 1), (Nodes{0, 1}));
    }

    void theFewestAgreeWithBruteForce() {
        Random random(1);
        for (int round = 0; round < 400; ++round) {
            const std::uint32_t nodes = random.between(1, 13);
            const Edges edges = anyEdges(random, nodes, random.below(nodes * nodes * 2 / 3 + 2));
            const SelfLoops selfLoops = round % 4 == 0 ? SelfLoops::Counted : SelfLoops::Ignored;
            const Digraph graph = graphOf(nodes, edges);
            const LoopBreakers breakers = findLoopBreakers(graph, selfLoops);
            QVERIFY(breakers.isProven && breaksAllLoops(graph, breakers.nodes, selfLoops));
            QCOMPARE(std::ssize(breakers.nodes), fewestByBruteForce(nodes, edges, selfLoops));
        }
    }

    void largePipelinesAreProven() {
        Random random(2);
        for (const SelfLoops selfLoops : {SelfLoops::Counted, SelfLoops::Ignored}) {
            const RegisterGraph graph =
                buildRegisterGraph(circuitOf(randomDatapath(random, {1600, 3200, DatapathStyle::Pipeline})));
            const LoopBreakers breakers = findLoopBreakers(graph.successors, selfLoops);
            QVERIFY(breakers.isProven && breakers.nodes.size() > 20);
            QVERIFY(breaksAllLoops(graph.successors, breakers.nodes, selfLoops));
        }
    }

    void withoutEnoughWorkTheAnswerIsValidButUnproven() {
        Random random(3);
        const Digraph graph = graphOf(300, anyEdges(random, 300, 2000));
        for (const std::uint64_t work : {0U, 500'000U}) {
            const LoopBreakers breakers = findLoopBreakers(graph, SelfLoops::Counted, {}, work);
            QVERIFY(!breakers.isProven && breaksAllLoops(graph, breakers.nodes, SelfLoops::Counted));
            QVERIFY(breakers.nodes.size() < 150);
        }
    }

    void aLongRingNeedsOne() {
        constexpr std::uint32_t nodes = 100'000;
        Edges edges;
        for (std::uint32_t node = 0; node < nodes; ++node) {
            edges.emplace_back(node, (node + 1) % nodes);
        }
        QCOMPARE(findLoopBreakers(graphOf(nodes, edges), SelfLoops::Ignored).nodes.size(), 1U);
    }
};

QTEST_GUILESS_MAIN(RegisterGraphTest)
#include "register_graph_test.moc"
