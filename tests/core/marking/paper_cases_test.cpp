#include "core/base/names.h"
#include "core/marking/narration.h"
#include "tests/core/marking/marked_design.h"
#include "tests/support/circuits.h"
#include "tests/support/test_files.h"

#include <QTest>

using namespace dftlens;
using namespace dftlens::test;

namespace {

/// `R3,R1 | R5`, or `-` for none.
DftPlan planOf(std::string_view chains) {
    DftPlan plan;
    for (const std::string_view chain :
         chains == "-" ? std::vector<std::string_view>() : split(chains, '|')) {
        const std::vector<std::string_view> names = split(trimmed(chain), ',');
        plan.chains.emplace_back(names.begin(), names.end());
    }
    return plan;
}

std::string sixDigits(double value) {
    return QString::number(value, 'f', 6).toStdString();
}

} // namespace

class PaperCasesTest : public QObject {
    Q_OBJECT

private slots:
    void everyRowOfTheTraces() {
        for (const auto& [file, chains, table] :
             {std::tuple("tests/data/nl1.dp", "-", "nl1"),
              std::tuple("resources/examples/nl3.dp", "REG3", "nl3"),
              std::tuple("tests/data/shared-units.dp", "R3,R1 | R5", "shared-units")}) {
            const MarkedDesign design(circuitFromFile(sourcePath(file)), planOf(chains));
            const Trace& trace = design.paper.trace;
            std::vector<std::vector<std::string>> rows;
            for (const RowId id : trace.rows()) {
                const Mark& mark = trace[id].mark;
                rows.push_back({std::to_string(trace[id].step), trace.passOf(id) == Pass::Control ? "C" : "O",
                                design.marked().nameOf(trace[id].vertex), std::to_string(mark.signalBits),
                                std::to_string(mark.clocks), sixDigits(valueOf(mark.logProduct)),
                                sixDigits(valueOf(mark.logValue))});
            }
            const auto expected = readTable(sourcePath("tests/data/" + std::string(table) + ".trace.tsv"));
            for (const auto& row : expected) {
                QVERIFY2(std::ranges::find(rows, row) != rows.end(), (row[0] + " " + row[2]).c_str());
            }
            QCOMPARE(rows.size(), expected.size());
        }
    }

    void everyRowOfTheFigures() {
        const auto rows = readTable(sourcePath("tests/data/figures.tsv"));
        QCOMPARE(rows.size(), 8U);
        for (const auto& row : rows) {
            const MarkedDesign design(circuitFromFile(sourcePath("tests/data/" + row[0])), planOf(row[1]));
            QCOMPARE(sixDigits(design.paper.figures.testability), row[2]);
            QCOMPARE(sixDigits(design.paper.figures.testableRatio), row[3]);
            QCOMPARE(sixDigits(design.data.figures.testability), row[4]);
            QCOMPARE(sixDigits(design.data.figures.testableRatio), row[5]);
        }
    }

    void rowsExplainTheirArithmetic() {
        const MarkedDesign design(circuitFromFile(sourcePath("tests/data/nl1.dp")), planOf("REG3"));
        const auto rowOf = [&](Pass pass, const std::string& name) {
            return design.paper.trace.finalRow(pass, design.graph.verticesOf(design.port(name)).first);
        };
        QCOMPARE(rowArithmetic(design.marked(), rowOf(Pass::Control, "REG3.y")).render(),
                 "REG3.y: (1 − 2/78) · (1 − 8/11) · 1 = 0.266");
        QCOMPARE(rowStory(design.marked(), rowOf(Pass::Control, "MOD1.y")).render(),
                 "Set from MOD1.a, given MOD1.b. #p = 0 + 8, #c = 0 + 0, Π = 1 · 0.266.");
        VERIFY_CONTAINS(rowStory(design.marked(), rowOf(Pass::Observe, "MOD3.a")).render(),
                        "adds nothing to #p");
    }

    void valuesAreWrittenAtAnySize() {
        QCOMPARE(formatValue(std::log(0.26573)), "0.266");
        QCOMPARE(formatValue(std::log(0.99996)), "1.000");
        QCOMPARE(formatValue(std::log(9.99e-5)), "1.0e-4");
        QCOMPARE(formatValue(std::log(3.2) - 412 * std::log(10)), "3.2e-412");
        QCOMPARE(formatValue(logFloor), "<1e-434294");
    }
};

QTEST_GUILESS_MAIN(PaperCasesTest)
#include "paper_cases_test.moc"
