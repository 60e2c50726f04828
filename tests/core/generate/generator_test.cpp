#include "core/generate/generator.h"
#include "core/marking/marking.h"
#include "core/netlist/loops.h"
#include "tests/support/circuits.h"
#include "tests/support/test_files.h"

#include <QTest>

#include <set>

using namespace dftlens;
using namespace dftlens::test;

namespace {

double testabilityOf(const std::string& text) {
    return markCircuit(buildPortGraph(circuitOf(text), Controls::Free), Measure::Data, Tracing::Off)
        .figures.testability;
}

void verifyNothingIsDead(const Circuit& circuit) {
    std::vector<std::uint32_t> outputs;
    std::vector<std::uint32_t> inputs;
    for (const ElementId id : circuit.elements()) {
        if (circuit[id].isPin()) {
            (circuit[id].kind == ElementKind::Output ? outputs : inputs).push_back(id.index());
        }
    }
    QVERIFY(!outputs.empty());
    const std::vector<bool> isUsed =
        reachable(driversOfElements(circuit, [](PortId) { return true; }), outputs);
    QCOMPARE(std::ranges::count(isUsed, false), 0);

    const Digraph drivers =
        driversOfElements(circuit, [&](PortId port) { return circuit[port].use() == PortUse::Data; });
    const Digraph users(drivers.keyCount(), [&](auto put) {
        for (std::uint32_t user = 0; user < drivers.keyCount(); ++user) {
            std::ranges::for_each(drivers[user], [&](std::uint32_t driver) { put(driver, user); });
        }
    });
    QCOMPARE(std::ranges::count(reachable(users, inputs), false), 0);
}

void verifyIsTidy(const std::string& text, const GeneratorOptions& options) {
    const Circuit circuit = circuitOf(text);
    std::uint32_t registers = 0;
    std::uint32_t units = 0;
    for (const ElementId id : circuit.elements()) {
        const Element& element = circuit[id];
        std::multiset<PortId> sources;
        for (const PortId port : element.ports) {
            if (!circuit[port].isOutput()) {
                sources.insert(circuit.signalOf(port).front().driver);
            }
        }
        QVERIFY(std::ranges::adjacent_find(sources) == sources.end());
        QVERIFY(element.isPin() || circuit[circuit.mainPort(id)].width == options.width);
        if (element.kind == ElementKind::Register) {
            QCOMPARE(element.name, "R" + std::to_string(++registers));
        } else if (element.kind == ElementKind::Mux) {
            QVERIFY(sources.size() >= 3 && sources.size() <= 5); // With the select.
        } else {
            units += element.isPin() ? 0 : 1;
        }
    }
    QCOMPARE(registers, options.registers);
    QCOMPARE(units, options.units);
    verifyNothingIsDead(circuit);
}

} // namespace

class GeneratorTest : public QObject {
    Q_OBJECT

private slots:
    void anyCountsGiveATidyDatapath() {
        for (const std::uint32_t registers : {1, 2, 3, 6, 11, 100}) {
            for (const std::uint32_t units : {1, 2, 3, 7, 100}) {
                for (std::uint32_t seed = 0; seed < 12; ++seed) {
                    const GeneratorOptions options{registers, units, seed + 1, seed};
                    verifyIsTidy(generateDatapath(options), options);
                }
            }
        }
        verifyIsTidy(generateDatapath({20'000, 10'000}), {20'000, 10'000});
    }

    void seedsRepeatAndDiffer() {
        QCOMPARE(generateDatapath({.seed = 7}), generateDatapath({.seed = 7}));
        std::set<double> figures;
        for (std::uint64_t seed = 0; seed < 30; ++seed) {
            figures.insert(testabilityOf(generateDatapath({.seed = seed})));
        }
        QCOMPARE(figures.size(), 30U);
    }

    void evolutionReachesWhatIsWanted() {
        for (const GeneratorOptions& options : {GeneratorOptions{6, 3}, {40, 25}}) {
            for (const double wanted : {0.1, 0.3, 0.5, 0.7}) {
                Diagnostics diagnostics;
                const EvolvedDatapath evolved = evolveDatapath(options, wanted, {}, diagnostics);
                QVERIFY2(diagnostics.entries().empty(), diagnostics.toText().render().c_str());
                QVERIFY(std::abs(evolved.testability - wanted) < 0.02);
                QCOMPARE(testabilityOf(evolved.text), evolved.testability);
                verifyIsTidy(evolved.text, options);
            }
        }
        Diagnostics diagnostics;
        QCOMPARE(evolveDatapath({}, 0.5, {}, diagnostics).text,
                 evolveDatapath({}, 0.5, {}, diagnostics).text);
    }

    void whatCannotBeReachedIsSaid() {
        Diagnostics diagnostics;
        const EvolvedDatapath evolved = evolveDatapath({1, 1}, 1, {}, diagnostics);
        QVERIFY(!diagnostics.hasErrors());
        VERIFY_CONTAINS(diagnostics.toText().render(),
                        "the nearest has " + QString::number(evolved.testability, 'f', 3).toStdString());
        verifyIsTidy(evolved.text, {1, 1});
    }

    void aStopGivesTheNearestSoFar() {
        const std::stop_source stop;
        stop.request_stop();
        Diagnostics diagnostics;
        const EvolvedDatapath evolved = evolveDatapath({}, 1, stop.get_token(), diagnostics);
        QCOMPARE(evolved.candidates, 1U);
        QVERIFY(diagnostics.entries().empty());
        verifyIsTidy(evolved.text, {});
    }
};

QTEST_GUILESS_MAIN(GeneratorTest)
#include "generator_test.moc"
