#include "core/base/bit_vector.h"
#include "core/netlist/circuit_builder.h"
#include "core/sim/simulator.h"

#include <QTest>

using namespace dftlens;

namespace {

using enum PortRole;

struct Connection {
    PortRole role;
    std::string driver; ///< An element's name.
    bool isInverted = false;
};

/// A circuit that is written, driven and read by names.
class Bench {
public:
    void input(const std::string& name, std::uint32_t width, bool isClock = false) {
        add(name, ElementKind::Input, width, {}, PinDetails{.isClock = isClock});
    }

    /// An input whose driver comes later is as wide as the output.
    void add(const std::string& name, ElementKind kind, std::uint32_t width,
             const std::vector<Connection>& inputs, Details details = {}) {
        m_elements[name] = m_builder.addElement({.name = name, .kind = kind}, std::move(details));
        for (const Connection& input : inputs) {
            const auto known = m_outputs.find(input.driver);
            const std::uint32_t bits =
                known == m_outputs.end() ? width : m_builder.circuit()[known->second].width;
            m_inputs.emplace_back(m_builder.addPort(input.role, bits, input.isInverted), input.driver);
        }
        m_outputs[name] = m_builder.addPort(kind == ElementKind::Memory ? ReadData : Y, width);
    }

    void addScanOut(const std::string& name) { m_outputs[name] = m_builder.addPort(ScanOut, 1); }

    Simulator& start() {
        for (const auto& [port, driver] : m_inputs) {
            m_builder.connect(port, m_outputs.at(driver));
        }
        return m_simulator.emplace(m_builder.circuit());
    }

    void set(const std::vector<std::pair<std::string, std::string>>& values) {
        for (const auto& [name, digits] : values) {
            m_simulator->setInput(m_elements.at(name), BitVector::fromBinary(digits));
        }
        m_simulator->settle();
    }

    [[nodiscard]] ElementId element(const std::string& name) const { return m_elements.at(name); }
    std::string operator[](const std::string& name) const {
        return m_simulator->valueOf(m_outputs.at(name)).toBinary();
    }

private:
    CircuitBuilder m_builder{"bench"};
    std::map<std::string, ElementId> m_elements;
    std::map<std::string, PortId> m_outputs;
    std::vector<std::pair<PortId, std::string>> m_inputs;
    std::optional<Simulator> m_simulator;
};

RegisterDetails startingAt(std::string_view digits) {
    return {.initialValue = BitVector::fromBinary(digits)};
}

} // namespace

class SimulatorTest : public QObject {
    Q_OBJECT

private slots:
    void registersLoadTogetherAndOnTheirOwnEdge() {
        Bench bench;
        bench.input("clk", 1, true);
        bench.add("a", ElementKind::Register, 2, {{D, "b"}, {Clock, "clk"}}, startingAt("01"));
        bench.add("b", ElementKind::Register, 2, {{D, "a"}, {Clock, "clk"}}, startingAt("10"));
        bench.add("late", ElementKind::Register, 2, {{D, "a"}, {Clock, "clk", true}}, startingAt("11"));
        Simulator& simulator = bench.start();
        bench.set({{"clk", "1"}});
        QCOMPARE(bench["a"] + bench["b"] + bench["late"], "100111");
        bench.set({{"clk", "0"}});
        QCOMPARE(bench["late"], "10");
        simulator.setState(bench.element("b"), BitVector(2));
        simulator.cycle();
        QCOMPARE(bench["a"] + bench["b"] + bench["late"], "001000");
    }

    void uncertainControlsKeepOnlyWhatIsCertain() {
        Bench bench;
        bench.input("clk", 1, true);
        bench.input("en", 1);
        bench.input("d", 2);
        bench.add("enabled", ElementKind::Register, 2, {{D, "d"}, {Clock, "clk"}, {Enable, "en"}},
                  startingAt("00"));
        bench.add("gate", ElementKind::And, 1, {{A, "clk"}, {B, "en"}});
        bench.add("gated", ElementKind::Register, 2, {{D, "d"}, {Clock, "gate"}}, startingAt("11"));
        Simulator& simulator = bench.start();
        bench.set({{"d", "01"}});
        simulator.cycle();
        QCOMPARE(bench["enabled"] + bench["gated"], "0xx1");
    }

    void shiftingOverridesAllButTheAsynchronousReset() {
        Bench bench;
        bench.input("clk", 1, true);
        for (const char* name : {"en", "rst", "arst", "se", "sdi"}) {
            bench.input(name, 1);
        }
        bench.add("r", ElementKind::Register, 3,
                  {{D, "r"},
                   {Clock, "clk"},
                   {Enable, "en"},
                   {Reset, "rst"},
                   {AsyncReset, "arst", true},
                   {ScanEnable, "se"},
                   {ScanIn, "sdi"}},
                  RegisterDetails{.resetValue = BitVector(3), .asyncValue = BitVector::fromBinary("010")});
        bench.addScanOut("sdo");
        Simulator& simulator = bench.start();
        bench.set({{"en", "0"}, {"rst", "1"}, {"arst", "0"}, {"se", "1"}, {"sdi", "1"}});
        simulator.cycle();
        QCOMPARE(bench["r"] + bench["sdo"], "0100");
        bench.set({{"arst", "1"}});
        simulator.cycle();
        QCOMPARE(bench["r"] + bench["sdo"], "1011");
        bench.set({{"se", "0"}});
        simulator.cycle();
        QCOMPARE(bench["r"], "000");
    }

    void aWriteToAnUncertainAddressSpoilsOnlyTheWordsItMayHit() {
        Bench bench;
        bench.input("clk", 1, true);
        bench.input("wen", 1);
        bench.input("address", 2);
        bench.input("data", 2);
        bench.add("m", ElementKind::Memory, 2,
                  {{WriteClock, "clk"},
                   {WriteAddress, "address"},
                   {WriteData, "data"},
                   {WriteEnable, "wen"},
                   {ReadAddress, "address"}},
                  MemoryDetails{.words = 3, .firstAddress = 1, .initialValue = BitVector(6)});
        Simulator& simulator = bench.start();
        bench.set({{"wen", "1"}, {"address", "1x"}, {"data", "01"}});
        simulator.cycle();
        std::string words;
        for (const char* address : {"00", "01", "10", "11"}) {
            bench.set({{"address", address}});
            words += bench["m"];
        }
        QCOMPARE(words, "xx000x0x");
    }

    void anAluDoesWhatItsSelectPicks() {
        Bench bench;
        bench.input("a", 4);
        bench.input("b", 3);
        bench.input("sel", 2);
        bench.add("alu", ElementKind::Alu, 4, {{A, "a"}, {B, "b"}, {Select, "sel"}},
                  AluDetails{{ElementKind::Subtract, ElementKind::Xor, ElementKind::Greater}});
        bench.start();
        std::string results;
        for (const char* select : {"00", "01", "10", "11"}) {
            bench.set({{"a", "1001"}, {"b", "011"}, {"sel", select}});
            results += bench["alu"] + " ";
        }
        QCOMPARE(results, "0110 1010 0001 xxxx ");
    }

    void modulesFollowTheirTables() {
        LibraryModule definition{.name = "t", .ports = {{"a", 2, A}, {"y", 2, Y}}};
        const auto blackBox = std::make_shared<LibraryModule>(definition);
        definition.table = TruthTable{2, 2, {{2, 0}, {3, 0}, {0, 2}, {1, 0}}};
        Bench bench;
        bench.input("a", 2);
        bench.add("t", ElementKind::Module, 2, {{A, "a"}},
                  ModuleDetails{std::make_shared<LibraryModule>(definition)});
        bench.add("box", ElementKind::Module, 2, {{A, "a"}}, ModuleDetails{blackBox});
        bench.start();
        std::string results;
        for (const char* value : {"01", "0x", "10", "x1"}) {
            bench.set({{"a", value}});
            results += bench["t"] + " ";
        }
        QCOMPARE(results + bench["box"], "11 1x x0 x1 xx");
    }

    void aLoopOfGatesHoldsItsValue() {
        Bench bench;
        bench.input("s", 1);
        bench.input("r", 1);
        bench.add("q", ElementKind::Nor, 1, {{A, "r"}, {B, "qn"}});
        bench.add("qn", ElementKind::Nor, 1, {{A, "s"}, {B, "q"}});
        bench.start();
        bench.set({{"s", "1"}, {"r", "0"}});
        bench.set({{"s", "0"}});
        QCOMPARE(bench["q"] + bench["qn"], "10");
    }

    void oscillationEndsInXAndRecovers() {
        Bench bench;
        bench.input("run", 1);
        bench.input("open", 1);
        bench.add("ring", ElementKind::Nand, 1, {{A, "run"}, {B, "ring"}});
        bench.add("held", ElementKind::Latch, 1, {{D, "next"}, {Enable, "open"}});
        bench.add("next", ElementKind::Nand, 1, {{A, "run"}, {B, "held"}});
        bench.start();
        for (int round = 0; round < 2; ++round) {
            bench.set({{"run", "0"}, {"open", "1"}});
            QCOMPARE(bench["ring"] + bench["held"], "11");
            bench.set({{"run", "1"}});
            QCOMPARE(bench["ring"] + bench["held"], "xx");
        }
    }

    void aLongChainNeedsNoDeepStack() {
        constexpr int length = 50'000;
        Bench bench;
        bench.input("0", 1);
        for (int link = length; link > 0; --link) {
            bench.add(std::to_string(link), ElementKind::Not, 1, {{A, std::to_string(link - 1)}});
        }
        bench.start();
        bench.set({{"0", "1"}});
        QCOMPARE(bench[std::to_string(length)], "1");
    }
};

QTEST_APPLESS_MAIN(SimulatorTest)
#include "simulator_test.moc"
