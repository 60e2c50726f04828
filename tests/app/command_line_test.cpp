#include "tests/app/programs.h"
#include "tests/support/test_files.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QTest>

using namespace dftlens;
using namespace dftlens::test;

namespace {

QJsonObject portOf(const QJsonObject& analysis, const char* name) {
    for (const auto& port : analysis[u"ports"].toArray()) {
        if (port.toObject()[u"name"].toString() == QString::fromUtf8(name)) {
            return port.toObject();
        }
    }
    throw std::runtime_error(std::string("no port ") + name);
}

std::string nl1() {
    return sourcePath("tests/data/nl1.dp");
}

} // namespace

class CommandLineTest : public QObject {
    Q_OBJECT

private slots:
    void infoCountsTheCircuit() {
        const QJsonObject info = json({"info", nl1()});
        QCOMPARE(info[u"input_bits"].toInt(), 9);
        QCOMPARE(info[u"output_bits"].toInt(), 8);
        QCOMPARE(info[u"register_bits"].toInt(), 24);
        QCOMPARE(info[u"elements"].toInt(), 6);
        QCOMPARE(info[u"registers"].toArray().last().toString(), u"REG3");
        VERIFY_CONTAINS(cli({"info", sourcePath("tests/data/verilog/v_two_clocks_negedge.v")}).output,
                        "cb, falling edge");
    }

    void analyzeGivesThePromisedKeys() {
        const QJsonObject analysis = json({"analyze", "--scan", "REG3", nl1(), "--trace", "--why", "REG1"});
        for (const auto& [key, value] :
             {std::pair(u"controllability", 0.6502), std::pair(u"observability", 0.6192),
              std::pair(u"testability", 0.4027), std::pair(u"testable_ratio", 0.9589),
              std::pair(u"data_testability", 0.5966), std::pair(u"data_testable_ratio", 1.0)}) {
            QVERIFY(std::abs(analysis[QStringView(key)].toDouble() - value) < 1e-4);
        }
        const QJsonObject clock = portOf(analysis, "REG1.clk");
        QCOMPARE(clock[u"width"].toInt(), 1);
        QVERIFY(clock[u"controllable"].toBool() && !clock[u"observable"].toBool(true));
        QCOMPARE(clock[u"controllability"].toDouble(), 1);
        QCOMPARE(clock[u"observability"].toDouble(-1), 0);
        const QJsonObject row = analysis[u"trace"].toArray().last().toObject();
        QCOMPARE(row.keys().join(u' '), u"clocks pass port product signals step value");
        QCOMPARE(row[u"step"].toInt(), 28);
        QCOMPARE(analysis[u"why"].toArray().first().toObject()[u"path"].toArray().size(), 5);
    }

    void verilogGetsTheMarksOfItsDpTwin() {
        for (const std::vector<std::string>& flags :
             {std::vector<std::string>{}, {"--scan", "REG3"}, {"--full-scan"}}) {
            const auto analysisOf = [&](const std::string& file) {
                std::vector<std::string> arguments{"analyze", file};
                arguments.insert(arguments.end(), flags.begin(), flags.end());
                return json(arguments);
            };
            const QJsonObject verilog = analysisOf(sourcePath("tests/data/nl1.v"));
            const QJsonObject datapath = analysisOf(nl1());
            for (const char* port : {"REG1.d", "REG1.y", "REG2.d", "REG2.y", "REG3.d", "REG3.y"}) {
                QCOMPARE(portOf(verilog, port), portOf(datapath, port));
            }
        }
    }

    void flagsShapeTheCircuit() {
        const std::string shared = sourcePath("tests/data/shared-units.dp");
        QVERIFY(std::abs(
                    json({"analyze", shared, "--scan", "R3, R1", "--scan", "R5"})[u"testability"].toDouble() -
                    0.141124) < 1e-6);
        QVERIFY(portOf(json({"analyze", nl1(), "--observe", "REG1.y"}), "REG1.d")[u"observable"].toBool());
        QVERIFY(portOf(json({"analyze", nl1(), "--control", "MOD1.b"}), "REG1.y")[u"controllable"].toBool());
        QVERIFY(
            portOf(json({"analyze", shared, "--full-scan", "--controls", "driven"}), "R5D.sel")[u"observable"]
                .toBool());
        const ScratchFolder folder;
        folder.write("inc/w.vh", "`define TWICE (2 * `W)\n");
        const std::string top = folder.write(
            "[top].v",
            "`include \"w.vh\"\nmodule a(input c, input [`TWICE-1:0] d); b #(`TWICE) u(c, d); endmodule\n");
        const std::string part =
            folder.write("b.v", "module b #(parameter N=1)(input c, input [N-1:0] d); reg [N-1:0] q; always "
                                "@(posedge c) q <= d; endmodule\n");
        QCOMPARE(json({"info", top, part, "--top", "a", "-I", folder.path("inc"), "-DW=3"})[u"register_bits"]
                     .toInt(),
                 6);
    }

    void oddNamesSurviveJson() {
        const ScratchFolder folder;
        const std::string file =
            folder.write("t.dp", "circuit T\nclock c\ninput x 1\nreg \"čítač\\\\\\\"\" 1 d=x\n");
        QCOMPARE(json({"info", file})[u"registers"].toArray().first().toString(), u"čítač\\\"");
    }

    void tablesAreForPeople() {
        const std::string output = cli({"analyze", nl1(), "--why", "REG3"}).output;
        VERIFY_CONTAINS(output, "Controls are free");
        VERIFY_CONTAINS(output, "The loop REG3 → MOD3 → REG3");
        VERIFY_CONTAINS(cli({"analyze", nl1(), "--trace"}).output, "5-O   REG3.d     1   1  1  0.740");
    }

    void badInputExitsWithOneAndSaysWhy() {
        const ScratchFolder folder;
        const std::vector<std::pair<std::vector<std::string>, std::string>> cases{
            {{"info", folder.path("absent.dp")}, "absent.dp: there is no such file"},
            {{"info", folder.write("bad.dp", "input x 8\noutput o 8 = y\n")}, "bad.dp:2:"},
            {{"info", folder.write("bad.v", "module m;\nwire = ;\nendmodule\n")}, "bad.v:2"},
            {{"info", folder.write("what.txt", "x")}, "what.txt: the file's extension"},
            {{"info", nl1(), nl1()}, "only Verilog files"},
            {{"analyze", nl1(), "--scan", "REG9"}, "there is no register 'REG9'. Did you mean 'REG1'?"},
            {{"analyze", nl1(), "--scan", "REG1", "--scan", "REG1"}, "nl1.dp:6: 'REG1' is scanned twice"},
            {{"analyze", nl1(), "--scan", "MOD1"}, "'MOD1' is not a register"},
            {{"analyze", nl1(), "--json", "--why", "MOD1.c"}, "there is no port 'MOD1.c'"},
        };
        for (const auto& [arguments, message] : cases) {
            const ProgramResult result = cli(arguments);
            VERIFY_CONTAINS(result.errorOutput, message);
            QCOMPARE(result.exitCode, 1);
            QCOMPARE(result.output, "");
        }
    }

    void wrongUsageExitsWithTwo() {
        for (const std::vector<std::string>& arguments :
             {std::vector<std::string>{},
              {"analyse", nl1()},
              {"info"},
              {"info", nl1(), "--trace"},
              {"analyze", nl1(), "--controls", "some"},
              {"analyze", nl1(), "--full-scan", "--scan", "REG1"}}) {
            QCOMPARE(cli(arguments).exitCode, 2);
        }
        QCOMPARE(run("dftlens", {"--export", "nothing.svg"}).exitCode, 2);
        QVERIFY(cli({"analyze", "--help"}).succeeded());
    }

    void theWindowWritesPicturesAndExits() {
        const ScratchFolder folder;
        for (const auto& [name, start] :
             {std::pair("p.svg", "<?xml"), std::pair("p.pdf", "%PDF"), std::pair("p.png", "\x89PNG")}) {
            QVERIFY(run("dftlens", {nl1(), "--scan", "REG3", "--export", folder.path(name)}).succeeded());
            QVERIFY(contentsOf(folder.path(name)).starts_with(start));
        }
        VERIFY_CONTAINS(contentsOf(folder.path("p.svg")), ">REG3<");
        QVERIFY(
            run("dftlens", {nl1(), "--view", "marking", "--screenshot", folder.path("w.png")}).succeeded());
        QVERIFY(contentsOf(folder.path("w.png")).size() > 20000);

        const ProgramResult missing =
            run("dftlens", {folder.path("absent.dp"), "--screenshot", folder.path("none.png")});
        QCOMPARE(missing.exitCode, 1);
        VERIFY_CONTAINS(missing.errorOutput, "there is no such file");
        QVERIFY(!QFile::exists(QString::fromStdString(folder.path("none.png"))));
        QCOMPARE(run("dftlens", {nl1(), "--export", folder.path("no/such/folder.svg")}).exitCode, 1);
    }
};

QTEST_GUILESS_MAIN(CommandLineTest)
#include "command_line_test.moc"
