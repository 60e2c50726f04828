#include "tests/app/programs.h"
#include "tests/support/test_files.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QTest>

using namespace dftlens;
using namespace dftlens::test;

namespace {

using Words = std::vector<std::string>;

ProgramResult onDiffeq(Words arguments) {
    arguments.insert(arguments.begin() + 1, sourcePath("resources/examples/diffeq.dp"));
    return cli(arguments);
}

QJsonObject jsonOfDiffeq(Words arguments) {
    arguments.emplace_back("--json");
    return objectOf(onDiffeq(arguments));
}

std::string bestLayout(const Words& arguments) {
    return jsonOfDiffeq(arguments).value(u"best")[u"layout"].toString().toStdString();
}

} // namespace

class ScanCommandTest : public QObject {
    Q_OBJECT

private slots:
    void theBestLayoutHasTheFiguresThatAnalyzeGivesIt() {
        const QJsonObject scan = jsonOfDiffeq({"scan", "--max-chains", "2", "--max-area", "7,6"});
        const QJsonObject best = scan[u"best"].toObject();
        QCOMPARE(best[u"chains"].toArray().size(), 2);
        QVERIFY(best[u"area_overhead"].toDouble() > 0.07 && best[u"area_overhead"].toDouble() <= 0.076);
        QVERIFY(scan[u"proven"].toBool() && scan[u"evaluated"].toInt() > 100);
        QCOMPARE(scan[u"space"][u"layouts"].toInt(), 8464);
        QCOMPARE(scan[u"space"][u"unordered_layouts"].toInt(), 877);
        QCOMPARE(scan[u"loop_breakers"][0][u"registers"].toArray().size(), 5);
        const QJsonObject analysis =
            jsonOfDiffeq({"analyze", "--scan", best[u"layout"].toString().toStdString()});
        for (const QStringView key : std::initializer_list<QStringView>{
                 u"chains", u"controllability", u"observability", u"testability", u"testable_ratio",
                 u"data_testability", u"data_testable_ratio", u"area_overhead", u"pin_overhead",
                 u"shift_cycles"}) {
            QVERIFY(best.contains(key));
            QCOMPARE(best[key], analysis[key]);
        }
    }

    void theGridHasACellForEachPairOfLimits() {
        const QJsonObject scan = jsonOfDiffeq({"scan", "--grid"});
        const QJsonArray rows = scan[u"grid"].toArray();
        QCOMPARE(rows.size(), scan[u"pin_limits"].toArray().size());
        QCOMPARE(rows[0].toArray().size(), scan[u"area_limits"].toArray().size());
        QCOMPARE(rows.last().toArray().last(), scan[u"best"]);
        const ProgramResult table = onDiffeq({"scan", "--grid"});
        VERIFY_CONTAINS(table.output, "proven best");
        VERIFY_CONTAINS(table.output, "R2R1 ");
        QCOMPARE(table.errorOutput, "");
    }

    void flagsReachTheSearch() {
        QCOMPARE(bestLayout({"scan", "--target-ratio", "1"}), "R2R1");
        QCOMPARE(bestLayout({"scan", "--target", "0.5"}), "R2");
        QCOMPARE(bestLayout({"scan", "--max-pins", "4.9"}), "");
        QCOMPARE(bestLayout({"scan", "--max-registers", "2", "--pin-in", "R6,R3", "--max-chain-length", "8"}),
                 "R3.R6");
        QCOMPARE(bestLayout({"scan", "--pin-out", "R1,R2,R3", "--pin-out", "R4,R5"}), "R6");
        QVERIFY(!jsonOfDiffeq({"scan", "--test-points"}).value(u"best")[u"controlled"].toArray().isEmpty());
        QCOMPARE(jsonOfDiffeq({"scan", "--objective", "paper"})[u"objective"].toString(), u"paper");
        for (const char* method : {"greedy", "anneal", "genetic"}) {
            const QJsonObject alone =
                jsonOfDiffeq({"scan", "--search", method, "--seed", "7", "--threads", "1"});
            QVERIFY(!alone[u"proven"].toBool(true));
            QCOMPARE(jsonOfDiffeq({"scan", "--search", method, "--seed", "7", "--threads", "4"}), alone);
        }
    }

    void aUsersCostsAreRead() {
        const ScratchFolder folder;
        const std::string table = folder.write("costs.txt", "scan_cell = 10\n");
        QCOMPARE(jsonOfDiffeq({"analyze", "--scan", "R1", "--costs", table})[u"added_area"].toDouble(), 80);
        VERIFY_CONTAINS(onDiffeq({"scan", "--show-costs", "--costs", table}).output, "scan_cell = 10 ");
        const ProgramResult bad = onDiffeq({"scan", "--costs", folder.write("bad.txt", "\nmux = lots\n")});
        QCOMPARE(bad.exitCode, 1);
        VERIFY_CONTAINS(bad.errorOutput, "bad.txt:2: 'lots' is not a number");
    }

    void aMissedThresholdGivesStatusThreeAndStillTheJson() {
        for (const char* command : {"analyze", "scan"}) {
            const ProgramResult result = onDiffeq({command, "--require-testability", "0,9", "--json"});
            QCOMPARE(result.exitCode, 3);
            VERIFY_CONTAINS(result.errorOutput, "below the required 0.9");
            QCOMPARE(objectOf(result)[u"circuit"].toString(), u"DIFFEQ");
        }
        QCOMPARE(onDiffeq({"analyze", "--scan", "R4", "--require-testable-ratio", "1"}).exitCode, 3);
        QVERIFY(onDiffeq({"analyze", "--scan", "R2R1", "--require-testable-ratio", "1",
                          "--require-testability", "0.7"})
                    .succeeded());
    }

    void whyNamesTheRemedy() {
        VERIFY_CONTAINS(onDiffeq({"analyze", "--why", "R1"}).output, "Cheapest remedy: Scanning R1");
        QCOMPARE(jsonOfDiffeq({"analyze", "--why", "R1"}).value(u"remedy")[u"layout"].toString(), u"R1");
        QVERIFY(!jsonOfDiffeq({"analyze", "--why", "R1", "--scan", "R1"}).contains(u"remedy"));
    }

    void mixedClocksNeedTheirFlag() {
        const ScratchFolder folder;
        Words arguments{"analyze",
                        folder.write("two.dp", "clock a\nclock b\nreg P 1 d=Q clk=a\nreg Q 1 d=P clk=b\n"),
                        "--scan", "P,Q"};
        VERIFY_CONTAINS(cli(arguments).errorOutput, "two.dp:4: 'P' and 'Q' share a chain");
        arguments.emplace_back("--mix-clocks");
        QVERIFY(cli(arguments).succeeded());
    }

    void badRequestsAreRefused() {
        const std::vector<std::tuple<Words, int, const char*>> cases{
            {{"scan", "--pin-in", "R1", "--max-chains", "0"}, 1, "no layout meets the limits"},
            {{"scan", "--pin-in", "R7"}, 1, "there is no register 'R7'"},
            {{"scan", "--max-area", "-1"}, 2, "'-1' is not a number from 0"},
            {{"scan", "--max-chains", "1.5"}, 2, "'1.5' is not a whole number"},
            {{"scan", "--seed", "-1"}, 2, "'-1' is not a whole number"},
            {{"scan", "--search", "best"}, 2, "--search"},
            {{"analyze", "--require-testability", "90"}, 2, "'90' is not a number from 0 to 1"}};
        for (const auto& [arguments, status, cause] : cases) {
            const ProgramResult result = onDiffeq(arguments);
            QCOMPARE(result.exitCode, status);
            QCOMPARE(result.output, "");
            VERIFY_CONTAINS(result.errorOutput, cause);
        }
    }
};

QTEST_GUILESS_MAIN(ScanCommandTest)
#include "scan_command_test.moc"
