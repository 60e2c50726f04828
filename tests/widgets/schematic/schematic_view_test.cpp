#include "tests/support/random_datapath.h"
#include "tests/widgets/schematic/scenes.h"
#include "widgets/schematic/schematic_view.h"

#include <QApplication>
#include <QContextMenuEvent>
#include <QTest>
#include <QToolTip>

using namespace dftlens;
using namespace dftlens::test;

namespace {

/// A view on the screen, and all that it has reported.
struct Bench {
    explicit Bench(Circuit circuit = example("nl1")) : scene(sceneOf(std::move(circuit))) {
        view.setDiagram(scene.circuit, scene.diagram, false);
        view.setHeat(scene.heat);
        const auto record = [this](const std::string& what) {
            return [this, what](PortId port) {
                log += what + " " + (port.isValid() ? scene.circuit->nameOf(port) : "nothing") + ";";
            };
        };
        QObject::connect(&view, &SchematicView::portHovered, [this](PortId port) { hovered = port; });
        QObject::connect(&view, &SchematicView::portClicked, record("click"));
        QObject::connect(&view, &SchematicView::portActivated, record("activate"));
        QObject::connect(&view, &SchematicView::menuRequested, record("menu"));
        QObject::connect(&view, &SchematicView::elementClicked, [this](ElementId element) {
            log += "element " + (*scene.circuit)[element].name + ";";
        });
        view.resize(830, 520);
        view.show();
    }

    [[nodiscard]] PortId port(const std::string& name) const { return NameLookup(*scene.circuit).port(name); }
    [[nodiscard]] QPoint at(const std::string& name) const { return view.positionOf(port(name)); }
    std::string click(QPoint position) {
        QTest::mouseClick(&view, Qt::LeftButton, {}, position);
        return std::exchange(log, {});
    }
    std::string press(Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
        QTest::keyClick(&view, key, modifiers);
        return std::exchange(log, {});
    }

    SchematicScene scene;
    std::string log;
    PortId hovered;
    SchematicView view;
};

} // namespace

class SchematicViewTest : public QObject {
    Q_OBJECT

private slots:
    void clicksNameWhatIsUnderThem() {
        Bench bench;
        QCOMPARE(bench.click(bench.at("MOD2.b")), "click MOD2.b;");
        QCOMPARE(bench.view.selection(), bench.port("MOD2.b"));
        QCOMPARE(bench.click(bench.view.positionOf((*bench.scene.circuit)[bench.port("REG2")].element)),
                 "click REG2.y;element REG2;");
        QCOMPARE(bench.click((bench.at("REG1.y") + bench.at("MOD2.a")) / 2), "click MOD2.a;");
        // Here the wire still leads to four sinks.
        QCOMPARE(bench.click(bench.at("REG3.y") + QPoint(34, 0)), "click REG3.y;");
        QCOMPARE(bench.click(bench.at("clk")), "click NL1.clk;");
        QCOMPARE(bench.click({5, 5}), "click nothing;");

        QTest::mouseDClick(&bench.view, Qt::LeftButton, {}, bench.at("MOD1.a"));
        VERIFY_CONTAINS(bench.log, "activate MOD1.a;");
        QContextMenuEvent menu(QContextMenuEvent::Mouse, bench.at("REG1.d"), {});
        QApplication::sendEvent(&bench.view, &menu);
        VERIFY_CONTAINS(bench.log, "menu REG1.d;");
    }

    void everyPortCanBePointedAt() {
        Bench bench(example("diffeq"));
        for (const PortId port : bench.scene.circuit->ports()) {
            QCOMPARE(bench.click(bench.view.positionOf(port)),
                     "click " + bench.scene.circuit->nameOf(port) + ";");
        }
    }

    void hoveringGivesASignalAndATooltip() {
        Bench bench;
        QVERIFY(QTest::qWaitForWindowExposed(&bench.view));
        bench.view.setTooltipProvider(
            [&](PortId port) { return QString::fromStdString(bench.scene.circuit->nameOf(port)); });
        QTest::mouseMove(bench.view.windowHandle(), bench.at("REG1.d"));
        QCOMPARE(bench.hovered, bench.port("REG1.d"));
        QHelpEvent help(QEvent::ToolTip, bench.at("REG1.d"), bench.view.mapToGlobal(bench.at("REG1.d")));
        QApplication::sendEvent(&bench.view, &help);
        QCOMPARE(QToolTip::text(), QStringLiteral("REG1.d"));
        QTest::mouseMove(bench.view.windowHandle(), {5, 5});
        QVERIFY(!bench.hovered.isValid());
    }

    void theWheelZoomsAboutThePointer() {
        Bench bench;
        const QPoint before = bench.at("REG3.d");
        const double zoom = bench.view.zoom();
        QWheelEvent wheel(before, {}, {}, {0, 240}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&bench.view, &wheel);
        QVERIFY(bench.view.zoom() > 1.5 * zoom);
        QVERIFY((bench.at("REG3.d") - before).manhattanLength() <= 2);
    }

    void aDragPansAndIsNoClick() {
        Bench bench;
        const QPoint start = bench.at("REG2.d");
        QTest::mousePress(&bench.view, Qt::LeftButton, {}, start);
        QTest::mouseMove(&bench.view, start + QPoint(40, 30));
        QTest::mouseRelease(&bench.view, Qt::LeftButton, {}, start + QPoint(40, 30));
        QCOMPARE(bench.at("REG2.d"), start + QPoint(40, 30));
        QCOMPARE(bench.log, "");
    }

    void keysWalkZoomAndPan() {
        Bench bench;
        QCOMPARE(bench.press(Qt::Key_Right), "click NL1.in;");
        QCOMPARE(bench.press(Qt::Key_Right), "click MOD1.a;");
        QCOMPARE(bench.press(Qt::Key_Down), "click MOD1.b;");
        QCOMPARE(bench.press(Qt::Key_Return), "activate MOD1.b;");
        QCOMPARE(bench.press(Qt::Key_Escape), "click nothing;");

        const double fitted = bench.view.zoom();
        const QPoint home = bench.at("out");
        bench.press(Qt::Key_Right, Qt::ShiftModifier);
        QVERIFY(bench.at("out").x() < home.x());
        bench.press(Qt::Key_Plus);
        QVERIFY(bench.view.zoom() > fitted);
        bench.press(Qt::Key_Minus);
        QCOMPARE(bench.view.zoom(), fitted);
        bench.press(Qt::Key_0);
        QCOMPARE(bench.at("out"), home);
    }

    void itStaysFittedUntilTheUserZooms() {
        Bench bench;
        bench.view.resize(500, 400);
        QVERIFY(bench.view.rect().contains(bench.at("in")) && bench.view.rect().contains(bench.at("out")));
        bench.view.resize(4000, 3000);
        QVERIFY(bench.view.zoom() <= 2);

        bench.view.zoomBy(2);
        const double chosen = bench.view.zoom();
        bench.view.resize(830, 520);
        bench.view.setDiagram(bench.scene.circuit, bench.scene.diagram, true);
        QCOMPARE(bench.view.zoom(), chosen);
        bench.view.setDiagram(bench.scene.circuit, bench.scene.diagram, false);
        QVERIFY(bench.view.zoom() < chosen);
    }

    void revealMovesOnlyWhenItMust() {
        Bench small;
        const QPoint before = small.at("out");
        small.view.reveal(small.port("out"));
        QCOMPARE(small.at("out"), before);

        Random random(1);
        Bench large(circuitOf(randomDatapath(random, {60, 50})));
        QVERIFY(large.view.zoom() < 0.25);
        QVERIFY(!large.view.grab().isNull());
        large.view.reveal(large.port("R7"));
        QVERIFY(large.view.zoom() > 0.7 && large.view.rect().contains(large.at("R7")));
    }

    void anEmptyViewIgnoresInput() {
        Bench bench;
        bench.view.setDiagram({}, {}, false);
        for (const Qt::Key key : {Qt::Key_Plus, Qt::Key_0, Qt::Key_Right, Qt::Key_Return}) {
            QCOMPARE(bench.press(key), "");
        }
        QCOMPARE(bench.click({100, 100}), "click nothing;");
        QCOMPARE(bench.at("in"), QPoint(-1, -1));
        QCOMPARE(bench.view.grab().toImage().pixelColor(100, 100), Theme::light().paper);
    }
};

QTEST_MAIN(SchematicViewTest)
#include "schematic_view_test.moc"
