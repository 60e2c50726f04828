#include "core/base/random.h"
#include "core/io/dp/dp_reader.h"
#include "tests/support/random_datapath.h"
#include "tests/support/test_files.h"

#include <QTest>

using namespace dftlens;
using namespace dftlens::test;
using namespace std::string_literals;

namespace {

Diagnostics diagnose(const std::string& text) {
    Diagnostics diagnostics;
    readDpText(text, "t.dp", diagnostics);
    return diagnostics;
}

void addCase(const std::string& text, const char* message) {
    QTest::newRow(message) << QByteArray::fromStdString(text) << QByteArray(message);
}

/// The line comes first, and the rest of the file uses what it declares.
void addLine(const std::string& line, const char* message) {
    addCase(line + "\nclock clk\ninput word 8\ninput s 1\nreg R 8 d=E\noutput out 8 = R", message);
}

/// The lines begin at line 5, in a module whose instance is in use.
void addModule(const std::string& lines, const char* message) {
    addCase("module M\ninput a 2\ninput b 1\noutput q 2\n" + lines + "\nend\nM U a=0 b=0\noutput o 2 = U",
            message);
}

void addElementCases() {
    addLine("not E 8 a=wrod", "1:11: unknown name 'wrod'. Did you mean 'word'?");
    addLine("not E 8 a=out", "1:11: 'out' is an output pin");
    addLine("not E 8 a=s", "1:11: 's' has a width of 1, but 'E.a' needs 8");
    addLine("mux E 8 in0=0 in1=0 sel=word", "1:25: 'word' has a width of 8, but 'E.sel' needs 1");
    addLine("add E 8 a=word", "1:1: the port 'b' of 'E' is left open");
    addLine("mux E 8 in1=0 in2=0", "1:1: the port 'in0' of 'E' is left open");
    addLine("add E 8 a=word c=1", "1:16: 'E' has no port or setting 'c'. It takes: a, b,");
    addLine("and E 8 a=0 b=0 result=9", "has no port or setting 'result'");
    addLine("reg E 8 d=0 value=1", "has no port or setting 'value'");
    addLine("add E 8 a=0 b=0 A=1", "1:17: 'a' is given twice");
    addLine("add E 8 a= b=0", "1:10: this '=' has no value");
    addLine("add E 8 a=0, b=0", "1:12: ports are separated by spaces");
    addLine("add E 8 a b=0", "1:9: 'a' needs '=' and a value");
    addLine("add E 8 a=0 b=0 signed=c", "'c' is not an operand");
    addLine("add E a=0 b=0", "1:7: expected a width in bits, but found 'a'");
    addLine("input E 65537", "1:9: '65537' is not a whole number from 1 to 65536");
    addLine("input E 99999999999999999999", "is not a whole number");
    addLine("input E 8 // data", "a comment begins with #");
    addLine("\x1b[1mnot E 8 a=0\ninput E 8", "1:1: the line holds a colour code");
    addLine("mull E 8 a=0 b=0", "1:1: 'mull' is neither a keyword nor a module. Did you mean 'mul'?");
    addLine("input E 8\ninput E 4", "2:7: 'E' is declared twice. The other one is on line 1.");
    addLine("input E 8\noutput E 8 = 0", "2:8: 'E' is declared twice");
    addLine("alu E 8 a=0 b=0", "has no operations");
    addLine("alu E 8 a=0 b=0 ops=add,mux", "1:25: 'mux' is not an operation of an ALU");
    addLine("alu E 8 a=0 b=0 ops=add,sub,or selwidth=1", "a width of at least 2");
    addLine("memory E 8 raddr=0", "has no size");
    addLine("memory E 8 words=4000000000 raddr=0", "from 1 to 33554432");
    addLine("memory E 8 words=4 raddr=0 init=1,2", "the number of initial values is 2");
    addLine("memory E 8 words=4 raddr=0 waddr=0 wdata=0 wen=word[2:0]", "into equal lanes");
    addLine("not E 8 a=0 @scope=cpu", "unknown scope 'cpu'");
    addLine("not E 8 a=F\nnot F 8 a=E", "1:1: combinational loop: E → F → E");
    addLine("input E 8\nscan R, E", "2:9: 'E' is not a register");
    addLine("input E 8\nscan R\nscan R", "3:6: 'R' is already in the scan chain on line 2");
    addLine("input E 8\nclock other", "not clear which clock drives 'R'. Name one with clk=CLOCK.");
    addLine("input E 8\ncircuit A\ncircuit B", "3:1: the circuit has been named already");
    addLine("include \"missing.dp\"", "1:9: 'missing.dp' cannot be included: there is no such file");
    addCase("reg A 1 d=B\nreg B 1 d=A", "1:1: 'A' needs a clock, but the circuit has none. Add the line");
    addCase("clok c\nreg A 1 d=A", "Did you mean 'clock'?");
    addCase("input žluť 1 ?", "1:14: expected port=SIGNAL");
}

void addSignalCases() {
    addLine("not E 8 a=256", "1:11: 256 does not fit in a width of 8");
    addLine("not E 8 a=-129", "-129 does not fit");
    addLine("not E 8 a=4'd3", "4'd3 has a width of 4, but 8 is needed");
    addLine("not E 8 a=0b12", "'0b12' is not a number");
    addLine("not E 8 a=" + std::string(30000, '9'), "… does not fit in a width of 65536");
    addLine("shl E 8 a=0 b=-1", "takes no negative number");
    addLine("not E 8 a=word[8:1]", "1:16: 'word' has no bit 8");
    addLine("not E 8 a=word[0:7]", "begins with its highest bit. Write [7:0].");
    addLine("not E 8 a={1,s,1}", "1:16: the width of 1 is not clear");
    addLine("not E 8 a={0,word}", "leave no bits for 0");
    addLine("not E 8 a={s,s", "1:11: this '{' is never closed");
    addLine("not E 8 a=\"word", "1:11: this quotation mark is never closed");
    addLine("not E 8 a={60000{60000{s}}}", "wider than the limit of 65536 bits");
    addLine("not E 8 a=" + std::string(50000, '{') + "word" + std::string(50000, '}'),
            "nested more than 32 deep");
    addLine("not E 8 a=!word", "1:11: '!' stands only before");
    addLine("not E 8 a=R.d", "'R.d' is not an output");
    addLine("not E 8 a=R.q", "1:13: 'R' has no port 'q'");
}

void addModuleCases() {
    const std::string passesWhenB =
        "row -- 0 : 00\nrow 00 1 : 00\nrow 01 1 : 01\nrow 10 1 : 10\nrow 11 1 : 11\n";
    addModule("row 0- 1 : 00\nrow -1 1 : 01", "6:1: this row contradicts the one on line 5");
    addModule("row 00 : 00", "do not match the module's inputs. Give one digit for each bit: 2 + 1.");
    addModule("row 0 01 : 00", "5:5: these digits do not match");
    addModule("row 000 : 02", "5:12: a row has only the digits");
    addModule("input wide 14\nrow 0 : 0\nrow 1 : 0", "up to 16 input bits");
    addModule("input a 1", "5:7: the port 'a' is declared twice");
    addModule("reg R 1 d=a", "'reg' cannot begin a line inside a module");
    addModule("mode b -> q", "cannot be onto. Write only 'one-to-one' after it.");
    addModule("mode a -> q[0]", "cannot be one-to-one");
    addModule("mode q -> a", "5:6: 'q' is not an input");
    addModule("mode a -> q when a[1]", "names 'a[1]' twice");
    addModule("mode a -> q when b=2", "2 does not fit in a width of 1");
    addModule(passesWhenB + "mode a -> q", "10:1: by the table, this mode's outputs also depend on b");
    addModule(passesWhenB + "mode a[0] -> q when b one-to-one", "also depend on a[1]");
    addModule(passesWhenB + "mode a -> q when b=0 onto", "this mode is not onto");
    addModule(passesWhenB + "mode a -> q when b=0 one-to-one", "this mode is not one-to-one");
    addModule("end\nmodule M\noutput q 1", "6:8: the module 'M' is declared twice");
    addCase("module M\noutput q 1\ninput x 1\nM U\nnot N 1 a=x", "1:1: this module has no 'end'");
}

} // namespace

class DpErrorsTest : public QObject {
    Q_OBJECT

private slots:
    void oneMistakeGivesOneError_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QByteArray>("message");
        addElementCases();
        addSignalCases();
        addModuleCases();
        addCase("# nothing\n", "t.dp: the file declares no elements");
        addCase("<!DOCTYPE html>\n<p>\ninput a 1", "this is HTML or XML");
        addCase("module m(input a);\n  wire b;\nendmodule", "this is Verilog");
        addCase("PK\3\4\0\0\0input"s, "this is a binary file");
        addCase("{\n\"creator\": 1\n}", "this is not a .dp file");
    }

    void oneMistakeGivesOneError() {
        QFETCH(QByteArray, text);
        QFETCH(QByteArray, message);
        const Diagnostics diagnostics = diagnose(text.toStdString());
        const std::string shown = diagnostics.toText().render();
        VERIFY_CONTAINS(shown, message.toStdString());
        QVERIFY2(diagnostics.entries().size() == 1 && diagnostics.hasErrors(), shown.c_str());
    }

    void allMistakesComeInOneRunInTheirOrder() {
        const Diagnostics diagnostics = diagnose("add A 1 a=x b=y\nnot L 1 a=L\ninput i\nscan A");
        std::string places;
        for (const Diagnostic& entry : diagnostics.entries()) {
            places += std::to_string(entry.where.line) + ":" + std::to_string(entry.where.column) + " ";
        }
        QCOMPARE(places, "1:11 1:15 2:1 3:8 4:6 ");
    }

    void stopsAtAHundredErrors() {
        std::string text;
        for (int line = 0; line < 300; ++line) {
            text += "not N" + std::to_string(line) + " 1 a=nothing\n";
        }
        const Diagnostics diagnostics = diagnose(text);
        QCOMPARE(diagnostics.errorCount(), 100U);
        VERIFY_CONTAINS(diagnostics.toText().render(), "reading stopped after 100 errors");
    }

    void limitsTheDepthOfIncludes() {
        const ScratchFolder folder;
        for (int level = 0; level < 40; ++level) {
            folder.write(std::to_string(level) + ".dp", "include \"" + std::to_string(level + 1) + ".dp\"");
        }
        Diagnostics diagnostics;
        QVERIFY(!readDpFile(folder.path("0.dp"), diagnostics));
        VERIFY_CONTAINS(diagnostics.toText().render(), "32.dp:1:9: includes are nested more than 32 deep");
    }

    void damagedFilesGiveACircuitOrAnError() {
        const std::string letters = "{}[]\"\\!=,.:-#@'x019 \n\xe2";
        const std::string modules = contentsOf(sourcePath("resources/examples/partial.dp"));
        Random random(1);
        for (int round = 0; round < 3000; ++round) {
            std::string text = round % 2 == 0 ? modules : randomDatapath(random, {.isVaried = true});
            for (std::uint32_t edits = random.between(1, 4); edits > 0; --edits) {
                const std::uint32_t at = random.below(text.size());
                const std::uint32_t removed = random.below(4);
                text.replace(at, removed, 1, letters[random.below(letters.size())]);
            }
            Diagnostics diagnostics;
            const bool isRead = readDpText(text, "t.dp", diagnostics).has_value();
            QVERIFY2(isRead != diagnostics.hasErrors(), text.c_str());
        }
    }
};

QTEST_GUILESS_MAIN(DpErrorsTest)
#include "dp_errors_test.moc"
