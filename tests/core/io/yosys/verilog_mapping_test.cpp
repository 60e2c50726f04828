// What Verilog becomes. That it behaves as written is shown in tests/crosscheck.

#include "tests/core/io/yosys/reading.h"

#include <QTest>

#include <set>

using namespace dftlens;
using namespace dftlens::test;

namespace {

Reading sample(const std::string& name) {
    return Reading({sourcePath("tests/data/verilog/" + name)});
}

std::string clocksOf(const std::string& body) {
    const Reading read =
        Reading::ofText("module t(input a, b, s, d, output reg q, r, output y);\n" + body + "\nendmodule");
    std::string names;
    for (const ElementId id : read->elements()) {
        names += read->details<PinDetails>(id).isClock ? (*read)[id].name : "";
    }
    return names;
}

} // namespace

class VerilogMappingTest : public QObject {
    Q_OBJECT

private slots:
    void samplesGiveTheExpectedVerdicts() {
        const auto rows = readTable(sourcePath("tests/data/verilog/EXPECTED.tsv"));
        QCOMPARE(rows.size(), 11U);
        for (const std::vector<std::string>& row : rows) {
            const Reading read = sample(row[0]);
            if (row[2] == "error") {
                VERIFY_CONTAINS(read.errors(), row[0] + ":" + row[5] + ": ");
                VERIFY_CONTAINS(read.errors(), row[6]);
                continue;
            }
            std::uint32_t bits = 0;
            for (const ElementId id : read->elements()) {
                bits += (*read)[id].kind == ElementKind::Register ? (*read)[read->mainPort(id)].width : 0;
            }
            QVERIFY2(row[3] == "-" || row[3] == std::to_string(bits), row[0].c_str());
        }
    }

    void samplesKeepTheirTraits() {
        const Reading reset = sample("v_async_low_reset.v");
        QCOMPARE(reset.listing(), "reg q 2 d=d clk=clk arst=!rst_n\n");
        QCOMPARE(reset->details<RegisterDetails>(reset.element("q")).asyncValue.toBinary(), "01");
        QCOMPARE(sample("v_two_clocks_negedge.v").listing(), "reg m 1 d=d clk=ca\nreg q 1 d=m clk=!cb\n");
        QCOMPARE(sample("v_memory.v").listing(), "memory store 3 wclk=clk waddr=a wdata=d wen=we raddr=a\n");
        VERIFY_CONTAINS(sample("v_latch.v").messages(), "v_latch.v:2: warning: latched, not clocked: q.");
        VERIFY_CONTAINS(sample("v_switch_level.v").errors(), "switch-level");
        QCOMPARE(sample("v_primitives_no_ff.v").names(ElementKind::Nand), "m ");

        const Reading box = sample("v_blackbox.v");
        QVERIFY(box->moduleOf(box.element("u0")).isBlackBox());
        VERIFY_CONTAINS(box.messages(), "v_blackbox.v:5: warning");
        VERIFY_CONTAINS(box.messages(), "u0");
    }

    void anInoutIsTwoPinsAroundABus() {
        const Reading read = Reading::ofText("module t(input oe, d, pad_out, inout pad, output y);\n"
                                             "assign pad = oe ? d : 1'bz; assign y = pad_out; endmodule");
        QCOMPARE(read.names(ElementKind::Input), "oe d pad_out pad ");
        QCOMPARE(read.names(ElementKind::Output), "pad_out_2 y ");
        QCOMPARE(read.listing(), "tristate pad 1 in0=d default=pad sel=oe\n");
        QVERIFY(read->details<PinDetails>(ElementId(3)).isBidirectional);
        QVERIFY(read->details<PinDetails>(ElementId(4)).isBidirectional);
    }

    void allDriversOfABusAreOneElement() {
        const Reading read =
            Reading::ofText("module t(input p, q, r, input [3:0] a, b, c, output [3:0] y);\n"
                            "assign y = p ? a : q ? b : 'bz; assign y = r ? c : 'bz; endmodule");
        QCOMPARE(read.names(ElementKind::Tristate) + read.names(ElementKind::Mux), "y ");
        QCOMPARE((*read)[read->portOf(read.element("y"), PortRole::Select)].width, 3U);
    }

    void registersHaveTheirOwnNamesAndPlaces() {
        const Reading read = Reading::ofText(
            "module leaf(input clk, input [3:0] d, output reg [3:0] out);\n"
            "  always @(posedge clk) out <= (d + 4'd1) ^ out;\n"
            "endmodule\n"
            "module mid #(parameter N = 1)(input clk, input [3:0] d, output [3:0] a);\n"
            "  if (N > 1) begin : g (* keep_hierarchy *) leaf l(clk, d, a); end\n"
            "endmodule\n"
            "module t(input clk, input [3:0] d, output [3:0] alias_of_out);\n"
            "  mid #(2) m(clk, d, alias_of_out);\n"
            "  reg [3:0] unread, unread_words [0:3]; wire [3:0] word = unread_words[d[1:0]];\n"
            "  always @(posedge clk) begin unread <= d; unread_words[d[3:2]] <= d; end\n"
            "endmodule\n");
        QCOMPARE(read.names(ElementKind::Register), "unread m.g.l.out ");
        QCOMPARE(read.names(ElementKind::Memory), "unread_words ");
        for (const char* name : {"m.g.l.out", "m.g.l.add_2", "m.g.l.xor_2"}) {
            const Scope& scope = (*read)[(*read)[read.element(name)].scope];
            QCOMPARE(scope.path + " " + scope.moduleName + " " + (*read)[scope.parent].moduleName,
                     "m.g.l leaf mid");
            QCOMPARE(read->locationOf(read.element(name)).line, 2U);
        }
    }

    void partsOfARegisterKnowTheWhole() {
        const Reading read = Reading::ofText(
            "module t(input clk, en, input [7:0] d, output reg [9:2] r, output reg [0:3] up,\n"
            "         output reg [7:0] aligned);\n"
            "always @(posedge clk) begin r[9:4] <= d; if (en) r[3:2] <= d; end\n"
            "always @(posedge clk) begin up[0:2] <= d; if (en) up[3] <= d; end\n"
            "always @(posedge clk) aligned <= {d[5:0], 2'b00};\nendmodule");
        QCOMPARE(read.names(ElementKind::Register), "r[3:2] r[9:4] up[0:2] up[3] aligned ");
        QCOMPARE(read->designerName(read.element("r[9:4]")), "r");
        QCOMPARE(read->details<RegisterDetails>(read.element("aligned")).wholeName, "");
    }

    void aRegisterThatHoldsHasAnEnableEvenIfItsMuxIsShared() {
        const Reading read = Reading::ofText(
            "module t(input clk, keep, input [3:0] d, output [3:0] next, output reg [3:0] q);\n"
            "assign next = keep ? q : d; always @(posedge clk) q <= next; endmodule");
        VERIFY_CONTAINS(read.listing(), "reg q 4 d=d clk=clk en=!keep\n");
    }

    void byteWritesShareOnePort() {
        const Reading read = Reading::ofText(
            "module t(input clk, input [1:0] we, a, input [15:0] d, output reg [15:0] q); reg [15:0] m "
            "[0:3];\n"
            "always @(posedge clk) begin if (we[0]) m[a][7:0] <= d[7:0]; if (we[1]) m[a][15:8] <= d[15:8];\n"
            "q <= m[a]; end endmodule");
        QCOMPARE(read.listing(),
                 "memory m 16 wclk=clk waddr=a wdata=d wen=we raddr=a\nreg q 16 d=m clk=clk\n");
    }

    void tablesAreFoldedAndShared() {
        const Reading read({sourcePath("tests/crosscheck/designs/tables.v")});
        const ElementId first = read.element("shown.place[0].d.segments");
        QCOMPARE(&read->moduleOf(first), &read->moduleOf(read.element("shown.place[1].d.segments")));
        QCOMPARE(read->moduleOf(first).table->rows[10].value, 0x7fU);
        for (const char* line :
             {"module shown.place[1].d.segments 7 a=a[7:4]\n", "module range 3 a=a\n",
              "module prime 1 a=b[2:0]\n", "module highest 3 a=b[4:1]\n", "mux two_way ", "onehot mixed "}) {
            VERIFY_CONTAINS(read.listing(), line);
        }
        QVERIFY(read.listing().find("eq shown") == std::string::npos);
        QCOMPARE(read.messages(), "");
    }

    void aTableOfTooManyBitsStaysLogic() {
        const Reading read =
            Reading::ofText("module t(input [16:0] a, output reg [1:0] y);\n"
                            "always @* case (a) 5: y = 1; 70000: y = 2; default: y = 0; endcase endmodule");
        QCOMPARE(read.names(ElementKind::Module) + read.names(ElementKind::OneHotMux), "y ");
        QCOMPARE(read.names(ElementKind::Module), "");
    }

    void aRomIsATableForEachReadPort() {
        const ScratchFolder folder;
        folder.write("sub dir/words.hex", "3\n1\n4\n");
        const Reading read({folder.write(
            "sub dir/rom.v",
            "module t(input [1:0] a, b, output [3:0] x, y); reg [3:0] rom [0:3];\n"
            "initial $readmemh(\"words.hex\", rom); assign x = rom[a], y = rom[b]; endmodule")});
        QCOMPARE(read.names(ElementKind::Module), "rom rom_2 ");
        const std::vector<TruthTable::Row> rows{{3, 0}, {1, 0}, {4, 0}, {0, 15}};
        QVERIFY(read->moduleOf(read.element("rom")).table->rows == rows);
    }

    void clocksAreMarkedOnlyWhereTheyAreCertain() {
        QCOMPARE(clocksOf("always @(posedge a) q <= d; always @(negedge b) r <= d; assign y = a;"), "ab");
        QCOMPARE(clocksOf("wire g = a & b; always @(posedge a) q <= d; always @(posedge g) r <= d;"), "a");
        QCOMPARE(clocksOf("wire g = a & b; always @(posedge g) q <= d;"), "");
        QCOMPARE(clocksOf("always @* if (!a) r = b; wire g = a & r; always @(posedge g) q <= d;"), "a");
        QCOMPARE(clocksOf("wire g = s ? a : b; always @(posedge g) q <= d;"), "ab");
        QCOMPARE(clocksOf("always @(posedge a) q <= d; always @(posedge b) r <= a;"), "b");
    }

    void namesAreUniqueReadableAndTheSameEachTime() {
        for (const std::string design : {"operators", "registers", "memories", "buses", "tables"}) {
            const std::string path = sourcePath("tests/crosscheck/designs/" + design + ".v");
            const Reading read({path});
            std::set<std::pair<bool, std::string>> names;
            for (const ElementId id : read->elements()) {
                const Element& element = (*read)[id];
                QVERIFY2(names.emplace(element.isPin(), element.name).second, element.name.c_str());
                QVERIFY2(element.name.find_first_of("$/\\: ") == std::string::npos ||
                             element.name.ends_with(']'),
                         element.name.c_str());
            }
            QCOMPARE(Reading({path}).listing(), read.listing());
        }
    }

    void checksAndMessagesAreNoHardware() {
        const Reading read =
            Reading::ofText("module t(input clk, d, output logic q);\n"
                            "always @(posedge clk) begin q <= d; assert (q != d); $display(\"x\"); end\n"
                            "endmodule");
        QCOMPARE(read.listing(), "reg q 1 d=d clk=clk\n");
    }
};

QTEST_GUILESS_MAIN(VerilogMappingTest)
#include "verilog_mapping_test.moc"
