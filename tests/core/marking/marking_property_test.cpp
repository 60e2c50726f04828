#include "core/base/names.h"
#include "core/netlist/lookup.h"
#include "tests/core/marking/marked_design.h"
#include "tests/core/marking/plain_marking.h"
#include "tests/support/circuits.h"
#include "tests/support/random_datapath.h"

#include <QTest>

using namespace dftlens;
using namespace dftlens::test;

namespace {

std::string randomText(Random& random, bool isVaried) {
    return randomDatapath(random,
                          {random.between(1, 6), random.between(1, 6),
                           static_cast<DatapathStyle>(random.below(3)), random.between(2, 6), isVaried});
}

std::string shuffled(Random& random, const std::string& text) {
    std::vector<std::string_view> lines = split(text, '\n');
    random.shuffle(lines);
    std::string result;
    for (const std::string_view line : lines) {
        result.append(line).append("\n");
    }
    return result;
}

DftPlan randomScan(Random& random, const Circuit& circuit) {
    DftPlan plan;
    for (const std::string& name : namesOfKind(circuit, ElementKind::Register)) {
        if (random.chance(0.5)) {
            if (plan.chains.empty() || random.chance(0.4)) {
                plan.chains.emplace_back();
            }
            plan.chains.back().push_back(name);
        }
    }
    return plan;
}

/// x + x and x & x are beyond the table of edges that the plain graph is built from.
bool usesAnOperandTwice(const Circuit& circuit) {
    for (const PortId port : circuit.ports()) {
        if (circuit[port].role == PortRole::B &&
            std::ranges::equal(circuit.signalOf(port), circuit.signalOf(PortId(port.index() - 1)))) {
            return true;
        }
    }
    return false;
}

/// Empty if the traces agree.
std::string firstDifference(const MarkedDesign& design, const PlainTrace& expected) {
    const Trace& trace = design.paper.trace;
    for (const RowId id : trace.rows()) {
        const TraceRow& row = trace[id];
        const auto plain = expected.find({row.step, design.marked().nameOf(row.vertex)});
        if (plain == expected.end() || plain->second.signalBits != row.mark.signalBits ||
            plain->second.clocks != row.mark.clocks ||
            std::abs(std::log(plain->second.value) - row.mark.logValue) > 1e-8) {
            return "step " + std::to_string(row.step) + ", " + design.marked().nameOf(row.vertex);
        }
    }
    return trace.rows().count == expected.size() ? "" : "rows are missing";
}

} // namespace

class MarkingPropertyTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithTheRulesInAnyLineOrder() {
        Random random(1);
        std::size_t rows = 0;
        for (int round = 0; round < 300; ++round) {
            const std::string text = randomText(random, false);
            const Circuit circuit = circuitOf(text);
            if (usesAnOperandTwice(circuit)) {
                continue;
            }
            const DftPlan plan = randomScan(random, circuit);
            const PlainTrace expected = markPlainly(plainGraphOf(MarkedDesign(circuit, plan).circuit));
            const std::string difference =
                firstDifference(MarkedDesign(circuitOf(shuffled(random, text)), plan), expected);
            QVERIFY2(difference.empty(), (text + difference).c_str());
            rows += expected.size();
        }
        QVERIFY(rows > 10000);
    }

    void agreesOnSlicedCircuitsOfEveryKind() {
        Random random(2);
        for (int round = 0; round < 200; ++round) {
            const std::string text = randomText(random, true);
            const Circuit circuit = circuitOf(text);
            const DftPlan plan = randomScan(random, circuit);
            const Controls controls = round % 2 == 0 ? Controls::Free : Controls::Driven;
            const MarkedDesign design(circuit, plan, controls);
            const MarkedDesign other(circuitOf(shuffled(random, text)), plan, controls);
            const std::string difference =
                firstDifference(other, markPlainly(plainGraphOf(design.circuit, design.graph)));
            QVERIFY2(difference.empty(), (text + difference).c_str());
            QVERIFY(design.paper.figures.testability == other.paper.figures.testability);
            QVERIFY(design.data.figures.testability == other.data.figures.testability);
        }
    }

    void scanNeverTakesAMarkAwayOrChangesWhatIsRated() {
        Random random(3);
        for (int round = 0; round < 200; ++round) {
            const Circuit circuit = circuitOf(randomText(random, true));
            const MarkedDesign before(circuit);
            const MarkedDesign after(circuit, randomScan(random, circuit));
            QCOMPARE(after.data.figures.ratedBits, before.data.figures.ratedBits);
            QCOMPARE(after.data.totals.signalBits, before.data.totals.signalBits);
            QCOMPARE(after.data.totals.clocks, before.data.totals.clocks);
            QVERIFY(after.data.figures.testableBits >= before.data.figures.testableBits);
        }
    }
};

QTEST_GUILESS_MAIN(MarkingPropertyTest)
#include "marking_property_test.moc"
