// Files, options and failures.

#include "tests/core/io/yosys/reading.h"

#include <QDir>
#include <QTest>

using namespace dftlens;
using namespace dftlens::test;

namespace {

const std::string inverter = "module t(input a, output y); assign y = ~a; endmodule\n";

ProgramRunner endingWith(const ProgramResult& result) {
    return [result](const ProgramCall&) { return result; };
}

/// A netlist of one cell, on line 3, between the pins `z`, `a` and `y`.
std::string netlistWith(const std::string& cell) {
    return "{\"modules\": {\"t\": {\"ports\": {\"z\": {\"direction\": \"input\", \"bits\": [2, 3]},\n"
           "\"a\": {\"direction\": \"input\", \"bits\": [4]}, \"y\": {\"direction\": \"output\", \"bits\": "
           "[5]}},\n"
           "\"cells\": {\"$1\": " +
           cell + "}\n}}}\n";
}

Reading readWithoutYosys(const std::string& json) {
    return Reading({ScratchFolder().write("netlist.json", json)}, {}, endingWith({}));
}

} // namespace

class VerilogInputTest : public QObject {
    Q_OBJECT

private slots:
    void anyPathWillDo() {
        const ScratchFolder folder;
        const std::string name = "-é [1]; #\"*|x";
        folder.write(name + "/g1.v", "wrong");
        const std::string header = folder.write(name + " inc/w.vh", "`define W 3\n");
        const std::string computed = folder.write(
            name + " inc/leaf.vh", "module leaf(input [2:0] a, output y);\nassign y = ^a; endmodule\n");
        const std::string top =
            folder.write(name + "/g[1].v", "`include \"w.vh\"\n`define LEAF \"leaf.vh\"\n`include `LEAF\n"
                                           "module t(input [`W-1:0] a, output y); leaf l(a, y); endmodule");
        const Reading read({top}, {.includeFolders = {folder.path(name + " inc")}});
        QCOMPARE(read.listing(), "odd l.y 1 a=a\n");
        QCOMPARE((*read)[FileId(0)], top);
        QCOMPARE((*read)[FileId(1)], header);
        QCOMPARE(read->locationOf(read.element("l.y")).file, computed);
        QCOMPARE(read->locationOf(read.element("l.y")).line, 2U);
    }

    void optionsAreNeverCommands() {
        const std::string source =
            "module t(input a, b, output y);\n`ifdef ON\nassign y = `VALUE;\n`endif\nendmodule\n";
        QCOMPARE(Reading::ofText(source, {.defines = {"ON", "VALUE=a & b; wire w = a"}}).listing(),
                 "and y 1 a=a b=b\n");
        VERIFY_CONTAINS(Reading::ofText(source, {.defines = {"ON=1\nstat"}}).errors(), "cannot be defined");
        VERIFY_CONTAINS(Reading::ofText(source, {.defines = {"A B"}}).errors(), "cannot be defined");
        VERIFY_CONTAINS(Reading::ofText(source, {.top = "t; stat"}).errors(),
                        "cannot be the name of a module");
    }

    void anyEncodingWillDo() {
        const ScratchFolder folder;
        std::string wide = "\xff\xfe";
        for (const char letter : std::string(
                 "`include \"b.vh\"\r\nmodule t(input a, output y);\r\nassign y = `OP a;\r\nendmodule")) {
            wide += {letter, '\0'};
        }
        folder.write("b.vh", "\xef\xbb\xbf`define OP ~\r\n");
        const Reading read({folder.write("a.v", wide)});
        QCOMPARE(read->locationOf(read.element("y")).line, 3U);
    }

    void severalFilesMakeOneDesign() {
        const ScratchFolder folder;
        const std::string top =
            folder.write("top.v", "module top(input bit, output y);\nt u(bit, y); endmodule\n");
        const std::string leaf =
            folder.write("t.sv", "module t(input logic a, output logic y); always_comb y = ~a; endmodule");
        const Reading read({top, leaf, top});
        QCOMPARE(read->name(), "top");
        QCOMPARE(read->files().count, 2U);
        QCOMPARE(read->locationOf(read.element("u.y")).file, leaf);
        QCOMPARE(Reading({top, leaf}, {.top = "t"})->name(), "t");
    }

    void mistakesHaveTheirLines_data() {
        QTest::addColumn<std::string>("source");
        QTest::addColumn<std::string>("message");
        const auto row = [](const char* name, const std::string& source, const std::string& message) {
            QTest::newRow(name) << source << "design.v" + message;
        };
        const std::string head = "module top(input a, b, output y);\n";
        row("empty", " \n", ": the file is empty");
        row("no module", "// nothing\n", ": Yosys found no module");
        row("syntax", head + "\nassign y = a +;\nendmodule", ":3: syntax error");
        row("syntax after SystemVerilog", head + "logic w; always_comb w = a;\n\nassign y = ;\nendmodule",
            ":4: syntax error");
        row("include", "\n`include \"gone.vh\"\n" + inverter, ":2: the included file gone.vh was not found");
        row("circular include", "\n`include \"design.v\"\n", ":2: ");
        row("macro", head + "assign y = `GONE;\nendmodule", ":2: ");
        row("port", inverter + head + "t u1(.a(a));\nt u2(.nope(a));\nendmodule", ":4: module 't'");
        row("switch", head + "nmos n(y, a, b);\nendmodule", ":2: nmos belongs to a switch-level model");
        row("two drivers", head + "assign y = a & b;\nassign y = a | b;\nendmodule",
            ":3: y has more than one driver");
        row("joined inputs", head + "assign y = a;\nassign y = b;\nendmodule",
            ":1: a has more than one driver");
        row("constant and logic", head + "assign y = a & b;\nassign y = 0;\nendmodule",
            ":2: what is assigned here is also assigned a constant");
        row("no end", head + "assign y = a;\n\n// the end\n", ":4: syntax error");
        row("two clocks", head + "reg q;\nalways @(posedge a or posedge b) q <= ~q;\nendmodule",
            ":3: multiple edge");
        row("plain driver on a bus", head + "assign y = a ? b : 1'bz; assign y = ~b;\nendmodule",
            ":2: y has more than one");
    }

    void mistakesHaveTheirLines() {
        QFETCH(std::string, source);
        QFETCH(std::string, message);
        VERIFY_CONTAINS(Reading::ofText(source).errors(), message);
    }

    void doubtfulDesignsOpenWithWarnings() {
        const std::string head = "module top(input a, b, output y);\n";
        const auto warnings = [](const std::string& source) {
            const Reading read = Reading::ofText(source);
            return read.circuit ? read.messages() : "failed";
        };
        const std::string typo = warnings(head + "assign y = a & c;\nendmodule");
        VERIFY_CONTAINS(typo, "design.v:2: warning: identifier 'c' is implicitly declared");
        VERIFY_CONTAINS(warnings(head + "wire [3:0] w;\nassign w[0] = a, y = ^w;\nendmodule"),
                        "design.v:2: warning: nothing drives w[3:1]");
        VERIFY_CONTAINS(warnings(inverter + head + "t u({a, b}, y);\nendmodule"),
                        "design.v:3: warning: resizing");
        VERIFY_CONTAINS(warnings(head + "wire w = a & y;\nassign y = w | b;\nendmodule"),
                        "combinational loop");
        VERIFY_CONTAINS(warnings(head + "assign y = a; endmodule\n" + inverter),
                        "was taken as the top module");
    }

    void anUnknownTopOffersTheNearest() {
        const std::string errors =
            Reading::ofText("module counter(input a, output y); assign y = a; endmodule", {.top = "countr"})
                .errors();
        VERIFY_CONTAINS(errors, "design.v: there is no module named countr. Did you mean 'counter'?");
    }

    void failuresOfYosysAreExplained() {
        using Ending = ProgramResult::Ending;
        const ScratchFolder folder;
        const std::string path = folder.write("design.v", inverter);
        const auto errorsAfter = [&](const ProgramResult& result) {
            return Reading({path}, {}, endingWith(result)).errors();
        };
        VERIFY_CONTAINS(errorsAfter({Ending::NotFound}), "apt install yosys");
        VERIFY_CONTAINS(errorsAfter({Ending::Crashed}), "design.v: Yosys crashed");
        VERIFY_CONTAINS(errorsAfter({Ending::TimedOut}), "time limit");
        VERIFY_CONTAINS(errorsAfter({Ending::Cancelled}), "cancelled");
        VERIFY_CONTAINS(errorsAfter({Ending::Exited, 127, "", "libtcl is missing\n"}),
                        "127. libtcl is missing");
        VERIFY_CONTAINS(errorsAfter({Ending::Exited, 0}), "found no module");
        VERIFY_CONTAINS(Reading({folder.path("gone.v")}).errors(), "gone.v: there is no such file");
    }

    void yosysCanBeStoppedAndLeavesNothingBehind() {
        std::stop_source stop;
        stop.request_stop();
        QString script;
        const auto run = [&](const ProgramCall& call) {
            script = QString::fromStdString(call.arguments.back());
            const bool canStop =
                call.stop.stop_requested() && call.timeLimit.count() > 0 && QFile::exists(script);
            return ProgramResult{canStop ? ProgramResult::Ending::Cancelled : ProgramResult::Ending::Crashed};
        };
        const ScratchFolder folder;
        const std::string path = folder.write("design.v", inverter);
        VERIFY_CONTAINS(Reading({path}, {}, run, stop.get_token()).errors(), "cancelled");
        QVERIFY(!QFileInfo(script).dir().exists());
        QCOMPARE(contentsOf(path), inverter);
    }

    void aFlatNetlistNeedsNoYosys() {
        const Reading read = readWithoutYosys(netlistWith(
            R"({"type": "$bmux", "attributes": {"src": "x.v:7.1-7.9"}, "connections": {"A": [2, 3], "S": [4], "Y": [5]}})"));
        QCOMPARE(read.names(ElementKind::Input), "z a ");
        QCOMPARE(read.listing(), "mux mux_7 1 in0=z[0] in1=z[1] sel=a\n");
        QVERIFY((*read)[FileId(0)].ends_with("netlist.json"));
        QCOMPARE(read->locationOf(read.element("mux_7")).file, "x.v");
    }

    void badNetlistsAreRefused() {
        const auto errorsOf = [](const std::string& cell) {
            return readWithoutYosys(netlistWith(cell)).errors();
        };
        VERIFY_CONTAINS(errorsOf(R"({"type": "$not",, })"), "netlist.json:3: the JSON is damaged");
        VERIFY_CONTAINS(errorsOf(R"({"type": "$not", "connections": {"A": ["q"]}})"),
                        "netlist.json:3: this JSON is not");
        VERIFY_CONTAINS(errorsOf(R"({"type": "$macc"})"), "type $macc are not supported");
        VERIFY_CONTAINS(errorsOf(R"({"type": "LIB", "connections": {"A": [2]}})"), "LIB");
        VERIFY_CONTAINS(errorsOf(R"({"type": "$mux", "connections": {"A": [2, 3], "Y": [5]}})"),
                        "do not fit");
        VERIFY_CONTAINS(errorsOf(R"({"type": "$mem_v2", "parameters": {"WIDTH": 9, "RD_PORTS": 99999999}})"),
                        "do not fit");
        VERIFY_CONTAINS(readWithoutYosys("[1, 2]").errors(), "not a Yosys netlist");
        VERIFY_CONTAINS(readWithoutYosys("").errors(), "netlist.json:1: ");
    }
};

QTEST_GUILESS_MAIN(VerilogInputTest)
#include "verilog_input_test.moc"
