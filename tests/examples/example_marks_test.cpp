// Holds each example to what its opening comment says of its testability.

#include "core/io/dp/dp_reader.h"
#include "core/marking/marking.h"
#include "core/netlist/lookup.h"
#include "core/scan/dft_plan.h"
#include "tests/support/circuits.h"
#include "tests/support/test_files.h"

#include <QTest>

using namespace dftlens;
using namespace dftlens::test;

namespace {

std::string examplePath(const std::string& name) {
    return sourcePath("resources/examples/" + name);
}

struct Analysis {
    Circuit circuit;
    PortGraph graph = buildPortGraph(circuit, Controls::Free);
    Marking marking = markCircuit(graph, Measure::Data, Tracing::Off);

    [[nodiscard]] PortRating rate(PortId port) const {
        return MarkedCircuit{circuit, graph, marking}.rate(port);
    }

    [[nodiscard]] std::uint32_t markedBits(std::string_view port, Pass pass) const {
        return rate(NameLookup(circuit).port(port)).markedBits[pass];
    }

    /// The data ports that lack a mark, other than those tied to constants.
    [[nodiscard]] std::string untestablePorts() const {
        std::string names;
        for (const PortId port : circuit.ports()) {
            const bool isTied = !circuit[port].isOutput() && isConstant(circuit.signalOf(port));
            if (const PortRating rating = rate(port); !isTied && rating.testableBits < rating.ratedBits) {
                names += circuit.nameOf(port) + " ";
            }
        }
        return names;
    }
};

Analysis analyse(const std::string& name, const std::vector<ChainNames>& chains = {}) {
    Diagnostics diagnostics;
    return {applyPlan(circuitFromFile(examplePath(name)), {chains}, diagnostics).value()};
}

} // namespace

class ExampleMarksTest : public QObject {
    Q_OBJECT

private slots:
    void nl3IsNl1WithOneRegisterScanned() {
        QCOMPARE(contentsOf(examplePath("nl1.dp")), contentsOf(sourcePath("tests/data/nl1.dp")));
        Diagnostics diagnostics;
        const ChainNames chain =
            readDpFile(examplePath("nl3.dp"), diagnostics).value().chains.at(0).registers;
        QCOMPARE(chain, ChainNames{"REG3"});
        QCOMPARE(analyse("nl3.dp", {chain}).marking.figures.testability,
                 analyse("nl1.dp", {chain}).marking.figures.testability);
    }

    void paulinAndTsengNeedNoScan() {
        QCOMPARE(analyse("paulin.dp").untestablePorts(), "");
        QCOMPARE(analyse("tseng.dp").untestablePorts(), "");
    }

    void diffeqNeedsTwoScannedRegisters() {
        const Analysis plain = analyse("diffeq.dp");
        const std::vector<std::string> registers = namesOfKind(plain.circuit, ElementKind::Register);
        QCOMPARE(registers, ChainNames({"R1", "R2", "R3", "R4", "R5", "R6"}));
        for (const std::string& name : registers) {
            QCOMPARE(plain.markedBits(name + ".y", Pass::Control), 0U);
            QVERIFY(!analyse("diffeq.dp", {{name}}).untestablePorts().empty());
        }
        QCOMPARE(analyse("diffeq.dp", {{"R1", "R3"}}).untestablePorts(), "");
        QVERIFY(!analyse("diffeq.dp", {{"R2", "R3"}}).untestablePorts().empty());
    }

    void partialIsOnlyPartlyTestable() {
        const Analysis partial = analyse("partial.dp");
        QCOMPARE(partial.markedBits("OUT.y", Pass::Control), 2U);
        QCOMPARE(partial.markedBits("IN.y", Pass::Observe), 2U);
    }
};

QTEST_GUILESS_MAIN(ExampleMarksTest)
#include "example_marks_test.moc"
