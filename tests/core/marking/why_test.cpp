#include "core/marking/why.h"
#include "tests/core/marking/marked_design.h"
#include "tests/support/circuits.h"
#include "tests/support/random_datapath.h"
#include "tests/support/test_files.h"

#include <QTest>

using namespace dftlens;
using namespace dftlens::test;

namespace {

std::string why(const MarkedDesign& design, const std::string& port) {
    const std::vector<Explanation> explanations = explainPort(design.marked(), design.port(port));
    std::string text;
    for (const Explanation& explanation : explanations) {
        text += explanation.summary.render() + "\n" +
                Text::joined(detailsOf(design.marked(), explanation), "\n").render() + "\n";
    }
    return text + caveatFor(design.marked(), explanations).render();
}

std::string why(const std::string& lines, const std::string& port) {
    return why(MarkedDesign(circuitOf("clock clk\ninput x 4\ninput z 4\n" + lines)), port);
}

/// Checked on the circuit, not on the graph that the hop came from.
bool isWireOrWayThrough(const Circuit& circuit, const Hop& hop) {
    if (circuit[hop.from].isOutput()) {
        return std::ranges::count(circuit.signalOf(hop.to), hop.from, &Chunk::driver) > 0;
    }
    return circuit[hop.to].isOutput() && circuit[hop.from].element == circuit[hop.to].element;
}

} // namespace

class WhyTest : public QObject {
    Q_OBJECT

private slots:
    void aMarkHasItsPathAndConditions() {
        const MarkedDesign nl3(circuitFromFile(sourcePath("tests/data/nl1.dp")), {{{"REG3"}}});
        const std::string text = why(nl3, "REG1.y");
        VERIFY_CONTAINS(text, "REG1.y is controllable: 0.214\n(1 − 9/78) · (1 − 1/11) · 0.266 = 0.214\nPath: "
                              "in → MOD1 → REG1\n");
        VERIFY_CONTAINS(text, "Conditions: MOD1.b, REG1.clk\n");
        VERIFY_CONTAINS(text, "Path: REG1 → MOD2 → REG2 → MOD3 → REG3 → out\n");
        const std::vector<Hop> conditions =
            explainPort(nl3.marked(), nl3.port("REG1.y")).front().conditionPaths;
        QCOMPARE(std::ranges::count(conditions, Hop{nl3.port("REG3.sdi"), nl3.port("REG3.y")}), 1);
    }

    void aLoopIsNamed() {
        const MarkedDesign nl1(circuitFromFile(sourcePath("tests/data/nl1.dp")));
        VERIFY_CONTAINS(
            why(nl1, "REG3.y"),
            "No transparent path was found from the inputs to REG3.y.\nThe loop REG3 → MOD3 → REG3");
        VERIFY_CONTAINS(why(nl1, "REG3.y"), "tangled with loops through REG1, REG2");
        VERIFY_CONTAINS(why(nl1, "MOD3.a"), "A condition on the way cannot be set. The loop REG3");
        VERIFY_CONTAINS(why("add S 4 a=R b=x\nreg R 4 d=S rst=z[0]", "R.y"), "R starts from a known value");
        VERIFY_CONTAINS(why("mux S 4 in0=R in1=x\nreg R 4 d=S", "R.y"), "The loop R → S → R has no way out");
    }

    void deadEndsAreNamed() {
        VERIFY_CONTAINS(why("mul M 4 a=x b=0\nreg R 4 d=M", "R.y"),
                        "M.b is tied to 0, which leaves no way to set M.y");
        VERIFY_CONTAINS(why("reg R 4 d=7", "R.y"), "R.d is tied to 7");
        VERIFY_CONTAINS(why("reg R 1 d=1 en=x[0] rst=x[1]", "R.y"),
                        "R loads only a constant or its reset value");
        VERIFY_CONTAINS(why("reg R 4 d=x", "x"), "No data port reads R.y");
        VERIFY_CONTAINS(why("lt C 4 a=x b=z\noutput out 1 = C", "x"), "C turns a word into one bit");
        VERIFY_CONTAINS(why("sub D 4 a=x b=x", "D.y"), "D reads one signal twice");
        VERIFY_CONTAINS(why("mul P 4 a=x b=z result=8", "P.y"), "P.y[7:4] lies above the operands' bits");
        VERIFY_CONTAINS(why("module B\ninput a 4\noutput q 4\nend\nB U a=x", "U.q"), "U is a black box");
    }

    void everyPortHasAnAnswerThatFollowsRealWires() {
        Random random(1);
        for (int round = 0; round < 60; ++round) {
            const MarkedDesign design(
                circuitOf(randomDatapath(random, {4, 5, DatapathStyle::Anything, 4, true})), {{{"R1"}}},
                round % 2 == 0 ? Controls::Free : Controls::Driven);
            const auto isReal = [&](const Hop& hop) { return isWireOrWayThrough(design.circuit, hop); };
            for (const PortId port : design.circuit.ports()) {
                for (const Explanation& explanation : explainPort(design.marked(), port)) {
                    QCOMPARE(explanation.obstacles.empty(), explanation.isMarked);
                    QVERIFY(std::ranges::all_of(explanation.path, isReal) &&
                            std::ranges::all_of(explanation.conditionPaths, isReal));
                    QVERIFY(!explanation.isMarked ||
                            !design.paper.trace[explanation.rows.front()].source.isValid());
                    for (const Obstacle& obstacle : explanation.obstacles) {
                        QVERIFY(std::ranges::all_of(obstacle.hops, isReal));
                    }
                }
            }
        }
    }
};

QTEST_GUILESS_MAIN(WhyTest)
#include "why_test.moc"
