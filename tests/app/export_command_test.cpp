#include "tests/app/programs.h"
#include "tests/support/test_files.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QTest>

#include <filesystem>

using namespace dftlens;
using namespace dftlens::test;

namespace {

void verifyRefuses(const std::vector<std::string>& arguments, int status, const std::string& message) {
    const ProgramResult result = cli(arguments);
    QCOMPARE(result.exitCode, status);
    QCOMPARE(result.output, "");
    VERIFY_CONTAINS(result.errorOutput, message);
}

std::string nl1() {
    return sourcePath("tests/data/nl1.dp");
}

} // namespace

class ExportCommandTest : public QObject {
    Q_OBJECT

    ScratchFolder m_folder;

private slots:
    void exportListsTheChainsBits() {
        const std::string path = m_folder.path("scanned.V");
        const QJsonArray chains =
            json({"export", nl1(), "--scan", "REG3,REG1", "--scan", "REG2", "-o", path})[u"chains"].toArray();
        QCOMPARE(chains.size(), 2);
        QCOMPARE(chains[1][u"scan_in"].toString(), u"sdi2");
        QCOMPARE(chains[1][u"scan_out"].toString(), u"sdo2");
        QCOMPARE(chains[0][u"bits"].toArray().size(), 16);
        QCOMPARE(chains[0][u"bits"][0].toString(), u"REG3[0]");
        QCOMPARE(chains[0][u"bits"][15].toString(), u"REG1[7]");
        VERIFY_CONTAINS(contentsOf(path), "module NL1 (");
        VERIFY_CONTAINS(cli({"export", nl1(), "--full-scan", "-o", path}).output, "REG3[7]");
    }

    void anExportedDatapathRatesAsItsPlan() {
        const std::string path = m_folder.path("scanned.dp");
        json({"export", nl1(), "--scan", "REG3", "--observe", "MOD1", "--control", "REG2.d", "-o", path});
        const QJsonObject wanted =
            json({"analyze", nl1(), "--scan", "REG3", "--observe", "MOD1", "--control", "REG2.d"});
        const QJsonObject found = json({"analyze", path});
        for (const QStringView key : {u"testability", u"data_testability", u"testable_ratio"}) {
            QCOMPARE(found[key].toDouble(), wanted[key].toDouble(-1));
        }
    }

    void exportRefusesWhatWouldDoHarm() {
        const std::string text = "include \"part.dp\"\noutput y 1 = a\n";
        const std::string source = m_folder.write("source.dp", text);
        const std::string part = m_folder.write("part.dp", "input a 1\n");
        std::filesystem::create_symlink(source, m_folder.path("link.v"));
        for (const std::string& target : {source, part, m_folder.path("link.v")}) {
            verifyRefuses({"export", source, "-o", target}, 1, "own source files");
        }
        QCOMPARE(contentsOf(source), text);
        verifyRefuses({"export", source, "-o", m_folder.path("out.vhd")}, 1, "Use .v for Verilog");
        verifyRefuses({"export", source, "-o", m_folder.path("absent/out.v")}, 1, "cannot be written");
        verifyRefuses({"export", source}, 2, "-o OUT.v");
    }

    void generateWritesWhatItPrints() {
        const std::string path = m_folder.path("made.dp");
        const std::vector<std::string> call{"generate", "--registers", "9", "--units", "4", "--width", "5"};
        std::vector<std::string> toFile = call;
        toFile.insert(toFile.end(), {"-o", path});
        QCOMPARE(json(toFile)[u"units"].toInt(), 4);
        QCOMPARE(cli(call).output, contentsOf(path));
        QCOMPARE(json(call)[u"text"].toString().toStdString(), contentsOf(path));
        QCOMPARE(json({"info", path})[u"register_bits"].toInt(), 45);
    }

    void generateReportsTheTestabilityItReached() {
        const std::string path = m_folder.path("evolved.dp");
        const double reached =
            json({"generate", "--seed", "5", "--testability", "0.4", "-o", path})[u"data_testability"]
                .toDouble();
        QVERIFY(std::abs(reached - 0.4) < 0.02);
        QCOMPARE(json({"analyze", path})[u"data_testability"].toDouble(), reached);

        const ProgramResult far = cli({"generate", "--registers", "1", "--units", "1", "--testability", "1"});
        QVERIFY(far.succeeded());
        VERIFY_CONTAINS(far.errorOutput, "the nearest has 0.");
    }

    void generateRefusesBadFlags() {
        verifyRefuses({"generate", "--registers", "0"}, 2, "from 1 to 1000000");
        verifyRefuses({"generate", "--testability", "40"}, 2, "from 0 to 1");
        verifyRefuses({"generate", nl1()}, 2, "nl1.dp");
        verifyRefuses({"generate", "-o", m_folder.path("made.v")}, 1, "ends in .dp");
    }
};

QTEST_GUILESS_MAIN(ExportCommandTest)
#include "export_command_test.moc"
