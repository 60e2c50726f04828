#include "core/scan/plan_edits.h"
#include "core/search/scan_map.h"
#include "tests/core/scan/scan_cases.h"
#include "tests/support/circuits.h"
#include "tests/support/test_files.h"

#include <QTest>

using namespace dftlens;
using namespace dftlens::test;

namespace {

using enum SearchMethod;
constexpr std::array heuristics{Auto, Greedy, Anneal, Genetic};

SearchLimits anyLimits(Random& random, const Circuit& circuit, std::uint32_t registers) {
    SearchLimits limits;
    if (random.chance(0.5)) {
        limits.areaOverhead =
            ratePlan(circuit, {fullScanChains(circuit)}, {})->costs.areaOverhead * random.between(3, 9) / 10;
    }
    if (random.chance(0.7)) {
        limits.chains = random.between(1, 3);
    }
    if (random.chance(0.2)) {
        limits.chainBits = 8 * random.between(2, registers);
    }
    return limits;
}

bool isWithinLimits(const Circuit& circuit, const SeenLayout& layout, const SearchLimits& limits) {
    const auto isIn = [&](const std::string& name) { return isScanned(circuit, layout.plan, name); };
    return layout.costs.areaOverhead <= limits.areaOverhead.value_or(1e9) + 1e-9 &&
           layout.costs.pinOverhead <= limits.pinOverhead.value_or(1e9) + 1e-9 &&
           layout.registers <= limits.registers.value_or(1000) &&
           layout.plan.chains.size() <= limits.chains.value_or(1000) &&
           layout.costs.shiftCycles <= limits.chainBits.value_or(1000) &&
           std::ranges::all_of(limits.pinnedIn, isIn) && std::ranges::none_of(limits.pinnedOut, isIn);
}

double valueAt(const ScanMap& map, std::size_t row, std::size_t column) {
    return map.cells[row][column].data.testability;
}

} // namespace

class SearchTest : public QObject {
    Q_OBJECT

private slots:
    void diffeqIsExhausted() {
        const Circuit circuit = diffeq();
        const SearchResult result = search(circuit, {});
        QVERIFY(result.isProven);
        QCOMPARE(result.evaluated, 8464U);
        QCOMPARE(result.sample.size(), 8464U);
        QCOMPARE(result.space.toDouble(), 8464);
        QCOMPARE(result.convergence.back().value, result.best.data.testability);
        QVERIFY(isTrue(circuit, result.best) && isTrue(circuit, result.unscanned));
        for (const RatedLayout& layout : result.front) {
            QVERIFY(isTrue(circuit, layout));
        }
        // A cell is the best of all layouts within its limits.
        const ScanMap map = buildScanMap(result, {{0.05, 0.1, 0.35}, {0.01, 0.08, 0.2}});
        for (std::size_t cell = 0; cell < 9; ++cell) {
            double best = 0;
            for (const SeenLayout& seen : result.sample) {
                if (isWithinLimits(circuit, seen,
                                   {map.axes.areaLimits[cell % 3], map.axes.pinLimits[cell / 3]})) {
                    best = std::max(best, seen.figures.testability);
                }
            }
            QCOMPARE(valueAt(map, cell / 3, cell % 3), best);
        }
        QVERIFY(map.cells[2][0].plan.empty());
        QCOMPARE(defaultAxes(result).areaLimits, (std::vector{0.02, 0.05, 0.07, 0.1, 0.12}));
        QCOMPARE(defaultAxes(result).pinLimits.size(), 6U);
    }

    void theDefaultComesNearTheOptimumWithoutExhausting() {
        Random random(1);
        for (std::uint32_t round = 0; round < 100; ++round) {
            const std::uint32_t registers = round % 5 == 0 ? 6 : 5;
            const Circuit circuit = anyCircuit(random, registers);
            SearchRequest request{
                .method = Exhaustive, .limits = anyLimits(random, circuit, registers), .seed = round};
            const double optimum = search(circuit, request).best.data.testability;
            request.mayExhaust = false;
            request.effort = registers == 6 ? 0.25 : 1;
            request.method = Auto;
            const SearchResult result = search(circuit, request);
            QVERIFY(!result.isProven && result.evaluated < 600);
            QVERIFY2(result.best.data.testability >= optimum * 0.995 &&
                         result.best.data.testability <= optimum + 1e-12,
                     qPrintable(QString::number(round)));
        }
    }

    void theDefaultIsNoWorseThanTheOthers() {
        Random random(2);
        for (int round = 0; round < 6; ++round) {
            const Circuit circuit = anyCircuit(random, 10);
            SearchRequest request{
                .limits = anyLimits(random, circuit, 10), .mayExhaust = false, .effort = 0.3};
            const double value = search(circuit, request).best.data.testability;
            for (const SearchMethod method : {Greedy, Anneal, Genetic}) {
                request.method = method;
                QVERIFY(search(circuit, request).best.data.testability <= value + 1e-12);
            }
        }
    }

    void everyMethodKeepsTheLimitsAndIgnoresTheThreads() {
        Random random(3);
        for (int round = 0; round < 24; ++round) {
            const Circuit circuit = anyCircuit(random, 12);
            SearchRequest request{heuristics[round % 4], {}, anyLimits(random, circuit, 12)};
            request.limits.registers = 7;
            request.limits.pinnedIn = {"R2"};
            request.limits.pinnedOut = {"R3"};
            request.context.objective = round % 5 == 0 ? Measure::Paper : Measure::Data;
            request.coversFront = round % 3 == 0;
            request.addsTestPoints = round % 7 == 0;
            request.mayExhaust = false;
            request.effort = 0.01;
            request.threads = 1;
            const SearchResult alone = search(circuit, request);
            QVERIFY(isTrue(circuit, alone.best) && isTrue(circuit, alone.front.back()));
            request.threads = 3;
            const SearchResult shared = search(circuit, request);
            QCOMPARE(shared.best.plan, alone.best.plan);
            QCOMPARE(shared.evaluated, alone.evaluated);
            QVERIFY(
                std::ranges::equal(shared.sample, alone.sample, {}, &SeenLayout::plan, &SeenLayout::plan));
            for (const SeenLayout& seen : alone.sample) {
                QVERIFY(isWithinLimits(circuit, seen, request.limits));
            }
        }
    }

    void aSearchForTheMapCoversIt() {
        Random random(4);
        for (int round = 0; round < 5; ++round) {
            const Circuit circuit = anyCircuit(random, 6);
            const ScanMap exact = buildScanMap(search(circuit, {}));
            const ScanMap map = buildScanMap(search(circuit, {.coversFront = true, .mayExhaust = false}));
            QVERIFY(map.axes.pinLimits.size() <= 7 && map.axes.areaLimits.size() <= 5);
            for (std::size_t row = 0; row < map.cells.size(); ++row) {
                for (std::size_t column = 0; column < map.cells[row].size(); ++column) {
                    QVERIFY(valueAt(map, row, column) >= 0.99 * valueAt(exact, row, column));
                    QVERIFY(row == 0 || valueAt(map, row, column) >= valueAt(map, row - 1, column));
                    QVERIFY(column == 0 || valueAt(map, row, column) >= valueAt(map, row, column - 1));
                }
            }
        }
    }

    void theDecoyIsNeverScanned() {
        const Circuit circuit = decoy();
        for (const SearchMethod method : {Exhaustive, Auto, Greedy, Anneal, Genetic}) {
            const SearchResult result =
                search(circuit, {.method = method, .coversFront = true, .mayExhaust = false});
            QVERIFY(!isScanned(circuit, result.best.plan, "U"));
            for (const RatedLayout& layout : result.front) {
                QVERIFY(!isScanned(circuit, layout.plan, "U"));
            }
        }
    }

    void aTargetGetsTheCheapestLayout() {
        const Circuit circuit = diffeq();
        for (const bool mayExhaust : {true, false}) {
            const SearchResult result = search(circuit, {.target = SearchTarget(), .mayExhaust = mayExhaust});
            QVERIFY(result.reachesTarget);
            // R3R1 is its equal.
            const RatedLayout expected = ratePlan(circuit, {{{"R2", "R1"}}}, {}).value();
            QCOMPARE(result.best.costs, expected.costs);
            QCOMPARE(result.best.data.testability, expected.data.testability);
        }
        Diagnostics diagnostics;
        const SearchRequest tooHigh{.target = SearchTarget{SearchTarget::Figure::Testability, 0.99}};
        QVERIFY(!searchLayouts(decoy(), tooHigh, {}, {}, diagnostics)->reachesTarget);
        VERIFY_CONTAINS(diagnostics.toText().render(), "reaches the target of 0.99; the nearest has 0.90");
    }

    void testPointsAreKeptOrAddedOnRequest() {
        const Circuit circuit =
            circuitOf("clock clk\ninput in 4\nreg R 4 d=in\nand Z 4 a=R b=0\nadd S 4 a=Z b=in\n"
                      "add T 4 a=R b=in\noutput out 4 = S\n");
        const SearchResult without = search(circuit, {.kept = {.observed = {"R"}}});
        QCOMPARE(without.best.plan.observed, std::vector<std::string>{"R"});
        QVERIFY(without.best.plan.controlled.empty());
        const SearchResult with = search(circuit, {.addsTestPoints = true});
        QVERIFY(!with.isProven && isTrue(circuit, with.best));
        QVERIFY(with.best.data.testableRatio > without.best.data.testableRatio);
    }

    void testPointsReachAComparatorsInputs() {
        const Circuit circuit = circuitOf("input x 4\ninput z 4\nlt C 4 a=x b=z\noutput o 1 = C");
        SearchRequest request{.addsTestPoints = true};
        request.target = {SearchTarget::Figure::TestableRatio, 1};
        QCOMPARE(search(circuit, request).best.data.testableRatio, 1);
    }

    void builtInTestPointsCountTowardTheLimits() {
        Diagnostics diagnostics;
        const Circuit circuit = *applyPlan(diffeq(), {.observed{"R2"}}, diagnostics);
        const SearchResult result = search(circuit, {.limits{.pinOverhead = 0.2}});
        QVERIFY(isTrue(circuit, result.best));
        QVERIFY(result.best.costs.addedPins > 8 && result.best.costs.pinOverhead <= 0.2);
    }

    void clocksStayApartUnlessMixed() {
        const Circuit circuit = twoClocks();
        for (const SearchMethod method : heuristics) {
            const SearchResult result =
                search(circuit, {.method = method, .limits = {.chains = 2}, .mayExhaust = false});
            for (const SeenLayout& seen : result.sample) {
                QVERIFY(ratePlan(circuit, seen.plan, {}));
            }
        }
        QCOMPARE(search(circuit, {}).space.toDouble(), 104);
        QCOMPARE(search(circuit, {.kept = {.mixesClocks = true}}).evaluated, 1032U);
    }

    void aCircuitWithoutRegistersHasOneLayout() {
        const Circuit circuit = circuitOf("input in 4\noutput out 4 = in\n");
        for (const SearchMethod method : {Exhaustive, Auto, Greedy, Anneal, Genetic}) {
            const SearchResult result =
                search(circuit, {.method = method, .coversFront = true, .mayExhaust = false});
            QCOMPARE(result.evaluated, 1U);
            QVERIFY(buildScanMap(result).cells.at(0).at(0).plan.empty());
        }
    }

    void impossibleRequestsNameTheirCause() {
        const std::vector<std::pair<SearchLimits, const char*>> cases{
            {{.pinnedIn = {"R9"}}, "there is no register 'R9'"},
            {{.pinnedOut = {"ALU"}}, "'ALU' is not a register"},
            {{.pinnedIn = {"R1"}, .pinnedOut = {"R1"}}, "'R1' is pinned both in and out"},
            {{.areaOverhead = 0.01, .pinnedIn = {"R1"}}, "add 1.9 % of area, and the limit is 1.0 %"},
            {{.pinOverhead = 0.04, .pinnedIn = {"R1"}}, "add 5.0 % of pins"},
            {{.registers = 1, .pinnedIn = {"R1", "R2"}}, "pinned registers is 2"},
            {{.chains = 1, .chainBits = 8, .pinnedIn = {"R1", "R2"}}, "need is 2, and the limit is 1"},
            {{.chainBits = 7, .pinnedIn = {"R1"}}, "'R1' has a width of 8"}};
        for (const auto& [limits, cause] : cases) {
            VERIFY_CONTAINS(refusal(diffeq(), {.limits = limits}), cause);
        }
        Random random(5);
        const Circuit large = anyCircuit(random, 30);
        VERIFY_CONTAINS(refusal(large, {.method = Exhaustive}),
                        "too large: there are " + countLayouts(30).toString());
        QCOMPARE(search(large, {.method = Exhaustive, .limits = {.registers = 1}}).evaluated, 31U);
    }

    void aStopGivesTheBestSoFar() {
        Random random(6);
        const Circuit circuit = anyCircuit(random, 7);
        for (const SearchMethod method : {Exhaustive, Auto, Greedy, Anneal, Genetic}) {
            std::stop_source source;
            double seen = -1;
            const auto stopAtOnce = [&](double share, const SearchResult& soFar) {
                QVERIFY(share >= 0 && share <= 1 && !soFar.front.empty() && isTrue(circuit, soFar.best));
                seen = soFar.best.data.testability;
                source.request_stop();
            };
            Diagnostics diagnostics;
            const SearchRequest request{.method = method,
                                        .target = SearchTarget{SearchTarget::Figure::Testability, 1},
                                        .addsTestPoints = true,
                                        .coversFront = true,
                                        .mayExhaust = false};
            for (int again = 0; again < 2; ++again) {
                const auto result =
                    searchLayouts(circuit, request, source.get_token(), stopAtOnce, diagnostics);
                QVERIFY(result->wasStopped && !result->isProven && result->evaluated <= 1025);
                QVERIFY(seen >= 0 && (again > 0 || result->best.data.testability >= seen));
            }
        }
    }
};

QTEST_GUILESS_MAIN(SearchTest)
#include "search_test.moc"
