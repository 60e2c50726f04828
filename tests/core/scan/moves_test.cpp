#include "core/marking/marking.h"
#include "core/netlist/lookup.h"
#include "core/scan/plan_edits.h"
#include "core/search/moves.h"
#include "tests/core/scan/scan_cases.h"
#include "tests/support/circuits.h"
#include "tests/support/test_files.h"

#include <QTest>

#include <set>

using namespace dftlens;
using namespace dftlens::test;

namespace {

using Names = std::vector<std::string>;

/// By building the plan in, with no help from the searches.
bool isTestable(const Circuit& original, const DftPlan& plan, PortId port) {
    Diagnostics diagnostics;
    const Circuit circuit = applyPlan(original, plan, diagnostics).value();
    const PortGraph graph = buildPortGraph(circuit, Controls::Free);
    const PortRating rating = ratePort(graph, markCircuit(graph, Measure::Data, Tracing::Off).marks,
                                       Measure::Data, matchingPort(original, port, circuit));
    return rating.testableBits == rating.ratedBits;
}

/// The sum needs both of two registers that only feed themselves.
Circuit twoLoops() {
    return circuitOf("clock clk\nreg A 4 d=A\nreg B 4 d=B\nadd S 4 a=A b=B\noutput out 4 = S\n");
}

std::string dropBetween(const Circuit& circuit, const DftPlan& before, const DftPlan& after) {
    return explainDrop(*ratePlan(circuit, before, {}), *ratePlan(circuit, after, {})).render();
}

} // namespace

class MovesTest : public QObject {
    Q_OBJECT

private slots:
    void movesGainWhatTheySayInTheOrderOfTheirWorth() {
        Random random(1);
        std::set<Move::Kind> kinds;
        for (int round = 0; round < 40; ++round) {
            const Circuit circuit = anyCircuit(random, 8);
            const RatedLayout before = *ratePlan(circuit, {anyChains(random, circuit)}, {});
            double lastWorth = 1e99;
            for (const Move& move :
                 rankMoves(circuit, before.plan, {}, {}, {.offersTestPoints = round % 2 == 0})) {
                QVERIFY(isTrue(circuit, move.result) && move.gain > 0);
                QCOMPARE(move.gain, move.result.data.testability - before.data.testability);
                const Costs& costs = move.result.costs;
                const double worth = move.gain / (costs.areaOverhead + costs.pinOverhead -
                                                  before.costs.areaOverhead - before.costs.pinOverhead);
                QVERIFY(worth <= lastWorth * (1 + 1e-9));
                lastWorth = worth;
                kinds.insert(move.kind);
                QVERIFY(round % 2 == 0 ||
                        move.result.plan.observed.size() + move.result.plan.controlled.size() == 0);
            }
        }
        QCOMPARE(kinds.size(), 5U);
    }

    void theDecoyIsNeverOffered() {
        const Circuit circuit = decoy();
        QCOMPARE(rankMoves(circuit, {}, {}).front().description.render(), "Scan REG3");
        for (const Measure objective : {Measure::Data, Measure::Paper}) {
            for (const DftPlan& plan : {DftPlan(), DftPlan{{{"REG3"}}}, DftPlan{{{"REG1", "REG2"}}}}) {
                for (const Move& move : rankMoves(circuit, plan, {objective}, {}, {true, 100})) {
                    QVERIFY(!isScanned(circuit, move.result.plan, "U"));
                }
            }
        }
    }

    void aPairIsOfferedWhereOnlyBothHelp() {
        const Move first = rankMoves(twoLoops(), {}, {}).front();
        QCOMPARE(first.description.render(), "Scan A and B");
        QCOMPARE(cheapestRemedy(twoLoops(), {}, "S", {})->subjects, (Names{"A", "B"}));
    }

    void aStopOrABadPlanGivesNoAdvice() {
        std::stop_source source;
        source.request_stop();
        QVERIFY(rankMoves(diffeq(), {}, {}, source.get_token()).empty());
        QVERIFY(!cheapestRemedy(diffeq(), {}, "R1", {}, source.get_token()));
        QVERIFY(rankMoves(diffeq(), {{{"R9"}}}, {}).empty());
        QVERIFY(!cheapestRemedy(diffeq(), {}, "R9", {}) && !cheapestRemedy(diffeq(), {}, "R1.clk", {}));
    }

    void remediesCureAndNoSingleRegisterIsCheaper() {
        Random random(2);
        std::set<Move::Kind> kinds;
        for (int round = 0; round < 25; ++round) {
            const Circuit circuit = anyCircuit(random, 5);
            for (int count = 0; count < 12; ++count) {
                const PortId port(random.below(circuit.ports().count));
                const std::optional<Move> remedy = cheapestRemedy(circuit, {}, circuit.nameOf(port), {});
                if (isTestable(circuit, {}, port)) {
                    QVERIFY(!remedy);
                    continue;
                }
                QVERIFY(remedy || circuit[port].isOutput());
                QVERIFY(!remedy ||
                        (isTestable(circuit, remedy->result.plan, port) && isTrue(circuit, remedy->result)));
                for (const std::string& name : namesOfKind(circuit, ElementKind::Register)) {
                    QVERIFY(!isTestable(circuit, {{{name}}}, port) ||
                            (remedy && remedy->result.costs.addedArea <=
                                           ratePlan(circuit, {{{name}}}, {})->costs.addedArea));
                }
                kinds.insert(remedy ? remedy->kind : Move::Kind::Scan);
            }
        }
        QVERIFY(kinds.size() >= 4);
    }

    void aRemedyIsASentence() {
        QCOMPARE(
            cheapestRemedy(diffeq(), {}, "R1", {})->description.render(),
            "Scanning R1 makes R1.y controllable and observable, for 1.9 % more area and 5.0 % more pins.");
        const Circuit unused = circuitOf("input a 4\ninput b 4\nadd S 4 a=a b=b\n");
        VERIFY_CONTAINS(cheapestRemedy(unused, {}, "S", {})->description.render(),
                        "An observation point makes S.y");
    }

    void dropsAreExplained() {
        VERIFY_CONTAINS(dropBetween(decoy(), {{{"REG3"}}}, {{{"REG3", "U"}}}), "grew from 8 to 40 bits");
        VERIFY_CONTAINS(dropBetween(decoy(), {{{"REG3"}}}, {}), "fewer bits are testable");
        VERIFY_CONTAINS(dropBetween(decoy(), {}, {{{"U"}}}), "one more signal");
        VERIFY_CONTAINS(dropBetween(decoy(), {{{"REG3"}, {"REG1"}}}, {{{"REG3"}}}), "what was removed");
        VERIFY_CONTAINS(dropBetween(diffeq(), {{{"R2", "R1"}}}, {{{"R1", "R2"}}}),
                        "further from their scan pins");
        QCOMPARE(dropBetween(decoy(), {}, {{{"REG3"}}}), "");
    }
};

QTEST_GUILESS_MAIN(MovesTest)
#include "moves_test.moc"
