#include "core/base/names.h"
#include "core/io/dp/dp_reader.h"
#include "core/netlist/lookup.h"
#include "tests/support/circuits.h"
#include "tests/support/random_datapath.h"
#include "tests/support/test_files.h"

#include <QTest>

#include <set>

using namespace dftlens;
using namespace dftlens::test;

namespace {

ElementId elementOf(const Circuit& circuit, std::string_view name) {
    return NameLookup(circuit).elements(name).at(0);
}

/// Such as `a:8=in clk:1=!c y:8`.
std::string portsOf(const Circuit& circuit, ElementId element) {
    std::string text;
    for (const PortId port : circuit[element].ports) {
        text += " " + circuit.localName(port) + ":" + std::to_string(circuit[port].width);
        if (!circuit[port].isOutput()) {
            text += (circuit[port].isInverted ? "=!" : "=") + circuit.nameOf(circuit.signalOf(port));
        }
    }
    return text.substr(1);
}

std::multiset<std::string> netlistOf(const Circuit& circuit) {
    std::multiset<std::string> lines;
    for (const ElementId element : circuit.elements()) {
        lines.insert(circuit[element].name + " " + portsOf(circuit, element));
    }
    return lines;
}

Circuit withInputs(const std::string& lines) {
    return circuitOf("clock c\ninput w 8\ninput n 4\ninput s 1\n" + lines);
}

std::string portsOfE(const std::string& line) {
    const Circuit circuit = withInputs(line);
    return portsOf(circuit, elementOf(circuit, "E"));
}

std::string signalOf(const std::string& signal) {
    return portsOfE("not E 8 a=" + signal).substr(std::string_view("a:8=").size());
}

} // namespace

class DpReaderTest : public QObject {
    Q_OBJECT

private slots:
    void readsNl1InTheOrderOfItsLines() {
        const Circuit circuit = circuitFromFile(sourcePath("tests/data/nl1.dp"));
        QCOMPARE(circuit.name(), "NL1");
        QCOMPARE(circuit.elements().count, 9U);
        QVERIFY(circuit.details<PinDetails>(ElementId(0)).isClock);
        QCOMPARE(portsOf(circuit, ElementId(2)), "a:8=in b:8=REG3 y:8");
        QCOMPARE(portsOf(circuit, ElementId(3)), "d:8=MOD1 clk:1=clk y:8");
        QCOMPARE(circuit.locationOf(ElementId(3)).line, 6U);
    }

    void operatorsHaveTheirWidths() {
        QCOMPARE(portsOfE("lt E 8 a=w b=3"), "a:8=w b:8=3 y:1");
        QCOMPARE(portsOfE("odd E 8 a=w result=4"), "a:8=w y:4");
        QCOMPARE(portsOfE("mul E 8 a=w b=n bwidth=4 result=12"), "a:8=w b:4=n y:12");
        QCOMPARE(portsOfE("shl E 8 a=w b=n"), "a:8=w b:4=n y:8");
        QCOMPARE(portsOfE("shl E 8 a=w b=5"), "a:8=w b:3=5 y:8");
        QCOMPARE(portsOfE("slide E 8 a=w b=5 signed=b"), "a:8=w b:4=5 y:8");
        QCOMPARE(portsOfE("slide E 8 a=w b=-2 signed"), "a:8=w b:2=2 y:8");
        QCOMPARE(portsOfE("mux E 8 in1=1 in0=w in2=2"), "in0:8=w in1:8=1 in2:8=2 sel:2=E_sel y:8");
        QCOMPARE(portsOfE("mux E 8 in0=w sel=n selwidth=4"), "in0:8=w sel:4=n y:8");
        QCOMPARE(portsOfE("onehot E 4 in0=n in1=1 default=0"), "in0:4=n in1:4=1 default:4=0 sel:2=E_sel y:4");
        QCOMPARE(portsOfE("tristate E 4 in0=n sel=s"), "in0:4=n default:4=0bxxxx sel:1=s y:4");
    }

    void keepsSignsAndOperations() {
        const Circuit circuit =
            withInputs("alu U 8 a=w b=w ops=add, SUB,lt signed\nsra S 8 a=w b=1 signed=a");
        const ElementId alu = elementOf(circuit, "U");
        using enum ElementKind;
        QVERIFY(circuit.details<AluDetails>(alu).operations == std::vector({Add, Subtract, Less}));
        QCOMPARE(portsOf(circuit, alu), "a:8=w b:8=w sel:2=U_sel y:8");
        QVERIFY(circuit[alu].isSigned.both());
        const Signedness shift = circuit[elementOf(circuit, "S")].isSigned;
        QVERIFY(shift.a && !shift.b);
    }

    void openSelectsBecomeTheLastInputs() {
        const Circuit circuit = withInputs("mux B 1 in0=s in1=A\nmux A 1 in0=s in1=0\noutput B_sel 1 = B");
        QCOMPARE(circuit[ElementId(7)].name, "B_sel_2");
        QCOMPARE(circuit[ElementId(8)].name, "A_sel");
        QCOMPARE(portsOf(circuit, elementOf(circuit, "B")), "in0:1=s in1:1=A sel:1=B_sel_2 y:1");
    }

    void readsRegistersAndLatches() {
        QCOMPARE(portsOfE("reg E 4 sdi=s se=s clr=n set=!n ad=n arst=!s rst=s en=s clk=!c d=n"),
                 "d:4=n clk:1=!c en:1=s rst:1=s arst:1=!s ad:4=n set:4=!n clr:4=n se:1=s sdi:1=s y:4 sdo:1");
        QCOMPARE(portsOfE("latch E 4 d=n en=!s arst=s"), "d:4=n en:1=!s arst:1=s y:4");
        const Circuit circuit =
            withInputs("reg A 4 d=n en=s rst=s arst=s value=1 avalue=2 init=0b1x resetNeedsEnable\n"
                       "reg B 4 d=n arst=s value=-1\nreg C 4 d=n rst=s");
        const auto detailsOf = [&](const char* name) {
            return circuit.details<RegisterDetails>(elementOf(circuit, name));
        };
        QCOMPARE(detailsOf("A").resetValue.toBinary(), "0001");
        QCOMPARE(detailsOf("A").asyncValue.toBinary(), "0010");
        QCOMPARE(detailsOf("A").initialValue.toBinary(), "001x");
        QVERIFY(detailsOf("A").resetNeedsEnable);
        QCOMPARE(detailsOf("B").asyncValue.toBinary(), "1111");
        QCOMPARE(detailsOf("C").resetValue.toBinary(), "0000");
        QCOMPARE(detailsOf("C").initialValue.width(), 0U);
    }

    void readsMemories() {
        const Circuit circuit =
            withInputs("memory M 4 words=3 first=4 init=1,2,0bx waddr=n wdata=n wen=w[1:0] "
                       "waddr2=5 wdata2=0 wclk2=!c raddr=w raddr2=1\nnot N 4 a=M.rdata2");
        const ElementId memory = elementOf(circuit, "M");
        QCOMPARE(portsOf(circuit, memory),
                 "wclk:1=c waddr:4=n wdata:4=n wen:2=w[1:0] wclk2:1=!c waddr2:3=5 wdata2:4=0 wen2:1=1 "
                 "raddr:8=w raddr2:3=1 rdata:4 rdata2:4");
        QCOMPARE(circuit.details<MemoryDetails>(memory).firstAddress, 4U);
        QCOMPARE(circuit.details<MemoryDetails>(memory).initialValue.toBinary(), "xxxx00100001");
        QCOMPARE(portsOf(circuit, elementOf(circuit, "N")), "a:4=M.rdata2 y:4");
        const Circuit filled = withInputs("memory M 2 words=3 init=2 raddr=n");
        QCOMPARE(filled.details<MemoryDetails>(elementOf(filled, "M")).initialValue.toBinary(), "101010");
    }

    void readsEveryFormOfSignal() {
        const std::vector<std::pair<std::string, std::string>> cases{
            {"0X1F", "31"},
            {"0x00f", "15"},
            {"0b1_01", "5"},
            {"-128", "128"},
            {"-1", "0xff"},
            {"-0", "0"},
            {"8'D3", "3"},
            {"8'o17", "15"},
            {"8'hx1", "0bxxxx0001"},
            {"0bx", "0bxxxxxxxx"},
            {"w.y", "w"},
            {"{ w [ 7 : 4 ] , w[3:0] }", "w"},
            {"{0,n}", "{0b0000,n}"},
            {"{0b1,-2,0xa,s}", "{0b1101010,s}"},
            {"{2{n[3],s},{n}}", "{n[3],s,n[3],s,n}"},
        };
        for (const auto& [written, meant] : cases) {
            QCOMPARE(signalOf(written), meant + " y:8");
        }
        QCOMPARE(portsOfE("not E 80 a=18446744073709551617"), "a:80=0x10000000000000001 y:80");
    }

    void namesMayHoldAnyCharacter() {
        const Circuit circuit = circuitOf("input \"cpu.pc[3] #\\\"\\\\\" 2\n"
                                          "not Součet 1 a=\"cpu.pc[3] #\\\"\\\\\"[1]\n"
                                          "output Součet 1 = Součet");
        QCOMPARE(circuit.name(), "test");
        QCOMPARE(portsOf(circuit, ElementId(1)), "a:1=cpu.pc[3] #\"\\[1] y:1");
        QCOMPARE(circuit[ElementId(2)].name, "Součet");
    }

    void takesTextAsEditorsAndSlidesLeaveIt() {
        const Circuit plain = circuitOf("input \"a b\" 4\nadd S 4 a=-1 b=4'd3\noutput o 4 = \"a b\"");
        const Circuit pasted = circuitOf("\xef\xbb\xbfINPUT\t“a b”\u00a04\r\n\r\nAdd S 4 A = −1 b= 4’d3 # “\r"
                                         "output o 4=\"a b\"\r\n");
        QCOMPARE(netlistOf(pasted), netlistOf(plain));
        QCOMPARE(circuitOf("input \"a–’\" 1")[ElementId(0)].name, "a–’");
    }

    void annotationsReachTheCircuit() {
        const Circuit circuit = circuitOf("scope u module=unit\n"
                                          "scope \"u.v\" module=inner parent=u\n"
                                          "clock c\n"
                                          "inout p 2 = R\n"
                                          "input pin 2 @name=R @test @tap=R.d\n"
                                          "reg R 2 d=pin @scope=\"u.v\" @whole=W @file=\"u.v\" @line=7");
        const Element& reg = circuit[ElementId(4)];
        QCOMPARE(circuit[reg.scope].moduleName, "inner");
        QCOMPARE(circuit[circuit[reg.scope].parent].path, "u");
        QCOMPARE(circuit.designerName(ElementId(4)), "W");
        QCOMPARE(circuit.locationOf(ElementId(4)).file, "u.v");
        QCOMPARE(reg.source.line, 7U);
        QCOMPARE(portsOf(circuit, ElementId(2)), "p:2=R");
        QVERIFY(circuit.details<PinDetails>(ElementId(1)).isBidirectional);
        QVERIFY(circuit.details<PinDetails>(ElementId(2)).isBidirectional);
        QCOMPARE(circuit[ElementId(3)].name, "R");
        QVERIFY(circuit[ElementId(3)].addedForTest);
        QCOMPARE(circuit.nameOf(circuit.details<PinDetails>(ElementId(3)).tap), "R.d");
    }

    void tablesPutTheFirstPortLowest() {
        const Circuit circuit =
            withInputs("T E a=n[1:0] b=s\nnot N 1 a=E.z\nmodule T\noutput q 2\noutput z 1\n"
                       "input a 2\nselect b 1\nrow 0- 1 : 10 x\nrow 011:xx1\nend");
        const ElementId instance = elementOf(circuit, "E");
        QCOMPARE(portsOf(circuit, instance), "a:2=n[1:0] b:1=s q:2 z:1");
        QCOMPARE(circuit.moduleOf(instance).ports[1].role, PortRole::Select);
        std::vector<TruthTable::Row> rows(8, {0, 0b111});
        rows[0b100] = {0b010, 0b100};
        rows[0b101] = {0b110, 0};
        QVERIFY(circuit.moduleOf(instance).table->rows == rows);
    }

    void readsModes() {
        const Circuit circuit = withInputs("module alu\nclock k\ninput a 8\ninput b 4\noutput q 4\n"
                                           "mode a[7:6], b[0] -> q[3] q[1:0] when b[2:1]=2, a[0] clocks=3\n"
                                           "mode a→q onto\nend\nalu E a=w b=n");
        QCOMPARE(portsOf(circuit, elementOf(circuit, "E")), "k:1=c a:8=w b:4=n q:4");
        const std::vector<ModuleMode>& modes = circuit.moduleOf(elementOf(circuit, "E")).modes;
        QVERIFY(modes.at(0).onto && modes[0].oneToOne && modes.at(1).onto && !modes[1].oneToOne);
        QCOMPARE(modes[0].clocks, 3U);
        QCOMPARE(modes[0].from.at(0).low, 6U);
        QCOMPARE(modes[0].to.at(1).width, 2U);
        QCOMPARE(modes[0].conditions.at(0).value->toBinary(), "10");
        QVERIFY(!modes[0].conditions.at(1).value);
    }

    void warnsOfEachBlackBox() {
        Diagnostics diagnostics;
        QVERIFY(readDpText("module B\noutput q 1\nend\nB U1\nB U2", "t.dp", diagnostics));
        QCOMPARE(diagnostics.entries().size(), 2U);
        VERIFY_CONTAINS(diagnostics.toText().render(), "t.dp:5:1: warning: 'U2' is a black box");
    }

    void includesEachFileOnce() {
        const ScratchFolder folder;
        folder.write("lib/a.dp", "include \"b.dp\"\ninclude \"../top.dp\"\ninput x 1");
        folder.write("lib/b.dp", "include \"a.dp\"\nmodule M\ninput a 1\noutput q 1\nmode a -> q\nend");
        const Circuit circuit =
            circuitFromFile(folder.write("top.dp", "include \"lib/a.dp\"\ninclude \"lib\\b.dp\"\nM U a=x"));
        QCOMPARE(circuit.name(), "top");
        QCOMPARE(circuit.files().count, 3U);
        QCOMPARE(circuit.locationOf(ElementId(0)).file, folder.path("lib/a.dp"));
    }

    void readsOneChainALine() {
        Diagnostics diagnostics;
        const auto file = readDpText("scan C, A\nscan B\nclock c\nreg A 1 d=B\nreg B 1 d=C\nreg C 1 d=A",
                                     "t.dp", diagnostics);
        QCOMPARE(file.value().chains.size(), 2U);
        QCOMPARE(file->chains[0].registers, std::vector<std::string>({"C", "A"}));
        QCOMPARE(file->chains[1].where.line, 2U);
    }

    void randomDatapathsUseEveryKindAndReadInAnyOrder() {
        std::set<ElementKind> kinds{ElementKind::Module};
        Random random(1);
        for (int round = 0; round < 150; ++round) {
            const std::string text =
                randomDatapath(random, {random.between(1, 9), random.between(1, 12), DatapathStyle(round % 3),
                                        random.between(1, 9), round % 2 == 0});
            std::vector<std::string_view> lines = split(text, '\n');
            random.shuffle(lines);
            std::string shuffled;
            for (const std::string_view line : lines) {
                shuffled += std::string(line) + "\n";
            }
            const Circuit circuit = circuitOf(text);
            QCOMPARE(netlistOf(circuitOf(shuffled)), netlistOf(circuit));
            for (const ElementId element : circuit.elements()) {
                kinds.insert(circuit[element].kind);
            }
        }
        QCOMPARE(kinds.size(), allKinds().size());
    }

    void theManualsExamplesAreSoundAndItNamesEveryKind() {
        const std::string manual = contentsOf(sourcePath("docs/dp-format.md"));
        const std::string fence = "```dp\n";
        int examples = 0;
        for (std::size_t at = manual.find(fence); at != std::string::npos;
             at = manual.find(fence, at), ++examples) {
            at += fence.size();
            Diagnostics diagnostics;
            readDpText(manual.substr(at, manual.find("```", at) - at), "manual.dp", diagnostics);
            QCOMPARE(diagnostics.toText().render(), "");
        }
        QVERIFY(examples >= 5);
        for (const KindInfo& kind : allKinds()) {
            QVERIFY2(manual.find("`" + std::string(kind.keyword)) != std::string::npos, kind.keyword.data());
        }
    }
};

QTEST_GUILESS_MAIN(DpReaderTest)
#include "dp_reader_test.moc"
