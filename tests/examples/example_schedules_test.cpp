// Runs the schedule in each example's opening comment, and compares the results with plain arithmetic.

#include "core/base/random.h"
#include "core/netlist/lookup.h"
#include "core/sim/simulator.h"
#include "tests/support/circuits.h"
#include "tests/support/test_files.h"

#include <QTest>

using namespace dftlens;
using namespace dftlens::test;

namespace {

using Byte = std::uint8_t;
using Inputs = std::vector<std::pair<std::string, unsigned>>;

class Datapath {
public:
    explicit Datapath(const std::string& name)
        : m_circuit(circuitFromFile(sourcePath("resources/examples/" + name))) {}

    void set(const Inputs& inputs) {
        for (const auto& [name, value] : inputs) {
            const Port& pin = m_circuit[m_names.port(m_circuit.name() + "." + name)];
            m_simulator.setInput(pin.element, BitVector::fromNumber(value, pin.width));
        }
        m_simulator.settle();
    }

    /// One clock cycle, in which only these load enables are on.
    void step(const std::vector<std::string>& loads, const Inputs& selects) {
        for (const std::string& name : namesOfKind(m_circuit, ElementKind::Input)) {
            if (name.starts_with("ld")) {
                set({{name, std::ranges::count(loads, name)}});
            }
        }
        for (const auto& [unit, choice] : selects) {
            set({{unit + "_sel", choice}});
        }
        m_simulator.cycle();
    }

    /// Throws if a bit is unknown.
    [[nodiscard]] Byte output(const std::string& name) const {
        return static_cast<Byte>(
            m_simulator.valueOf(m_names.port(m_circuit.name() + "." + name)).toNumber().value());
    }

private:
    Circuit m_circuit;
    NameLookup m_names{m_circuit};
    Simulator m_simulator{m_circuit};
};

struct Point {
    Byte x;
    Byte y;
    Byte u;

    [[nodiscard]] Point next(Byte dx) const {
        return {Byte(x + dx), Byte(y + u * dx), Byte(u - 3 * x * u * dx - 3 * y * dx)};
    }
    bool operator==(const Point&) const = default;
};

Point pointOf(const Datapath& datapath) {
    return {datapath.output("x"), datapath.output("y"), datapath.output("u")};
}

/// Follows the loop to its end. `start` runs the first step, which shows `more`, and `finish` the others.
void followLoop(Datapath& datapath, Point point, Random& random, const std::function<void()>& start,
                const std::function<void()>& finish) {
    const auto dx = static_cast<Byte>(random.between(5, 40));
    const auto a = static_cast<Byte>(random.between(100, 200));
    datapath.set({{"dx", dx}, {"a", a}});
    for (start(); point.x < a; start()) {
        QCOMPARE(datapath.output("more"), 1);
        finish();
        point = point.next(dx);
        QCOMPARE(pointOf(datapath), point);
    }
    QCOMPARE(datapath.output("more"), 0);
}

} // namespace

class ExampleSchedulesTest : public QObject {
    Q_OBJECT

private slots:
    void diffeqSolvesTheEquation() {
        Random random(1);
        Datapath diffeq("diffeq.dp");
        const auto start = [&] { diffeq.step({"ld4"}, {{"MA", 1}, {"MB", 0}, {"XB", 1}, {"XALU", 1}}); };
        const auto finish = [&] {
            diffeq.step({"ld6"}, {{"MA", 0}, {"MB", 0}});
            diffeq.step(
                {"ld5", "ld2", "ld1"},
                {{"MA", 2}, {"MB", 1}, {"D5", 0}, {"AA", 0}, {"AB", 0}, {"ALU", 0}, {"XB", 0}, {"XALU", 0}});
            diffeq.step({"ld5"}, {{"AA", 2}, {"AB", 2}, {"ALU", 0}, {"D5", 1}});
            for (int times = 0; times < 3; ++times) {
                diffeq.step({"ld3"}, {{"AA", 1}, {"AB", 1}, {"ALU", 1}});
            }
        };
        for (int round = 0; round < 20; ++round) {
            diffeq.set({{"rst", 1}});
            diffeq.step({}, {});
            diffeq.set({{"rst", 0}});
            followLoop(diffeq, {1, 2, 3}, random, start, finish);
        }
    }

    void paulinSolvesItFromAnyStart() {
        Random random(2);
        Datapath paulin("paulin.dp");
        const auto start = [&] {
            paulin.step({"ldT1", "ldT2"},
                        {{"M1A", 0}, {"M1B", 0}, {"M2A", 0}, {"M2B", 0}, {"AA", 0}, {"AB", 0}, {"ALU", 1}});
        };
        const auto finish = [&] {
            paulin.step({"ldT1", "ldT2", "ldY"},
                        {{"M1A", 1}, {"M1B", 1}, {"M2A", 1}, {"AA", 1}, {"AB", 2}, {"ALU", 0}, {"YD", 1}});
            paulin.step({"ldT2", "ldX", "ldU"},
                        {{"M2A", 2}, {"M2B", 1}, {"AA", 0}, {"AB", 1}, {"XD", 1}, {"SB", 0}, {"UD", 1}});
            paulin.step({"ldU"}, {{"SB", 1}});
        };
        for (int round = 0; round < 20; ++round) {
            const Point first{Byte(random.below(120)), Byte(random.next()), Byte(random.next())};
            paulin.set({{"x0", first.x}, {"y0", first.y}, {"u0", first.u}});
            paulin.step({"ldX", "ldY", "ldU"}, {{"XD", 0}, {"YD", 0}, {"UD", 0}});
            followLoop(paulin, first, random, start, finish);
        }
    }

    void tsengComputesItsEightOperations() {
        Random random(3);
        Datapath tseng("tseng.dp");
        for (int round = 0; round < 100; ++round) {
            const auto v1 = Byte(random.next());
            const auto v2 = Byte(random.next());
            const auto v6 = Byte(random.next());
            const auto v10 = Byte(random.next());
            const auto v3 = Byte(v1 + v2);
            const auto v5 = Byte(random.between(1, 20)); // A small divisor gives a quotient with many bits.
            tseng.set({{"v1", v1}, {"v2", v2}, {"v4", Byte(v3 - v5)}, {"v6", v6}, {"v10", v10}});
            tseng.step({"ld1", "ld2"}, {{"D1", 0}, {"D2", 0}});
            tseng.step({"ld2"}, {{"B1", 0}, {"ALU1", 0}, {"D2", 1}});
            tseng.step({"ld3", "ld4"}, {{"A2", 0}, {"B2", 0}, {"ALU2", 1}, {"D4", 1}});
            tseng.step({"ld4", "ld2"}, {{"B1", 1}, {"D4", 0}, {"B2", 1}, {"ALU2", 0}, {"D2", 2}});
            tseng.step({"ld3"}, {{"A2", 1}, {"ALU2", 2}});
            tseng.step({"ld1", "ld2"}, {{"ALU1", 1}, {"D2", 1}, {"A2", 0}, {"ALU2", 3}, {"D1", 1}});
            QCOMPARE(tseng.output("v14"), Byte((v3 + v5) & (v10 / v5)));
            QCOMPARE(tseng.output("v15"), Byte(v1 | (v1 + v3 * v6)));
        }
    }

    void partialHoldsItsInputAtThree() {
        Datapath partial("partial.dp");
        for (unsigned value = 0; value < 8; ++value) {
            partial.set({{"in", value}});
            partial.step({}, {});
            partial.step({}, {});
            QCOMPARE(partial.output("out"), value < 3 ? value : 0b111U);
        }
    }
};

QTEST_GUILESS_MAIN(ExampleSchedulesTest)
#include "example_schedules_test.moc"
