#include "core/netlist/circuit_builder.h"
#include "core/scan/dft_plan.h"
#include "tests/widgets/schematic/scenes.h"
#include "widgets/schematic/picture_export.h"
#include "widgets/schematic/shading.h"

#include <QSvgRenderer>
#include <QTest>
#include <QXmlStreamReader>

#include <cmath>

using namespace dftlens;
using namespace dftlens::test;

namespace {

/// As the Web Content Accessibility Guidelines define it.
double luminance(const QColor& colour) {
    const auto linear = [](double value) {
        return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
    };
    return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) +
           0.0722 * linear(colour.blueF());
}

/// The looks of the segments from a sink back to its driver.
std::vector<SegmentLook> looksBehind(const SchematicScene& scene, const std::string& sink) {
    const DiagramIndex index(*scene.circuit, *scene.diagram);
    const Shading shading(scene, index);
    const auto [net, end] = index.branchesTo(NameLookup(*scene.circuit).port(sink)).at(0);
    std::vector<SegmentLook> looks;
    for (SegmentId at = end; at.isValid(); at = scene.diagram->nets[net].segments[at].parent) {
        looks.push_back(shading.looksOf(net)[at]);
    }
    return looks;
}

int countPixels(const SchematicScene& scene, const QColor& colour) {
    const QImage image = renderThumbnail(scene, {1640, 360});
    const auto* pixels = reinterpret_cast<const QRgb*>(image.constBits());
    return static_cast<int>(std::count(pixels, pixels + image.width() * image.height(), colour.rgb()));
}

} // namespace

class PictureTest : public QObject {
    Q_OBJECT

private slots:
    void heatDarkensSteadilyAndStandsOutFromThePaper() {
        for (const Theme& theme : {Theme::light(), Theme::dark()}) {
            for (int step = 0; step <= 20; ++step) {
                const double own = luminance(theme.heat(step / 20.0));
                QVERIFY(step == 0 || own < luminance(theme.heat((step - 1) / 20.0)));
                const double paper = luminance(theme.paper);
                QVERIFY((std::max(own, paper) + 0.05) / (std::min(own, paper) + 0.05) > 2.3);
            }
            QCOMPARE(theme.heat(std::nan("")), theme.heat(-1));
            QCOMPARE(theme.heat(7), theme.heat(1));
        }
    }

    void aSharedStretchTakesItsBestBranch() {
        const SchematicScene scene = sceneOf(example("nl1"), {{"MOD1.b", {{0, 8, HeatState::NoMark}}}});
        const std::vector<SegmentLook> looks = looksBehind(scene, "MOD1.b");
        QCOMPARE(looks.front().shade.kind, Shade::Kind::NoMark);
        QCOMPARE(looks.back().shade, (Shade{Shade::Kind::Marked, 1}));
    }

    void aWireShowsOnlyTheBitsThatItCarries() {
        const SchematicScene scene =
            sceneOf(circuitOf("input p 4\ninput q 4\noutput o 8 = {p,q}\n"),
                    {{"test.o", {{0, 4, HeatState::NoMark}, {4, 4, HeatState::Marked, 0.5}}}});
        const DiagramIndex index(*scene.circuit, *scene.diagram);
        const Shading shading(scene, index);
        std::map<std::string, Shade::Kind> kinds;
        for (const auto& [net, segment] : index.branchesTo(NameLookup(*scene.circuit).port("o"))) {
            const PortId driver = scene.diagram->nets[net].driver;
            kinds[driver.isValid() ? scene.circuit->localName(driver) : "both"] =
                shading.looksOf(net)[segment].shade.kind;
        }
        QCOMPARE(kinds["p"], Shade::Kind::Marked);
        QCOMPARE(kinds["q"], Shade::Kind::NoMark);
        QCOMPARE(kinds["both"], Shade::Kind::Partly);
    }

    void aHighlightFollowsOneBranchAndReachesStubs() {
        Diagnostics diagnostics;
        SchematicScene scene =
            sceneOf(applyPlan(example("nl1"), {{{"REG3"}}, {}, {"MOD1.y"}}, diagnostics).value());
        const NameLookup names(*scene.circuit);
        const PortId afterControlPoint = scene.circuit->signalOf(names.port("REG1.d")).front().driver;
        scene.highlight.path = {{names.port("REG3"), names.port("MOD2.b")},
                                {names.port("sdi"), names.port("REG3.sdi")},
                                {afterControlPoint, names.port("REG1.d")}};
        scene.highlight.conditions = {{names.port("clk"), names.port("REG2.clk")}, {PortId(), PortId(999)}};
        for (const char* sink : {"MOD2.b", "REG3.sdi", "REG1.d"}) {
            for (const SegmentLook& look : looksBehind(scene, sink)) {
                QCOMPARE(look.emphasis, Emphasis::Path);
            }
        }
        QCOMPARE(looksBehind(scene, "MOD1.b").front().emphasis, Emphasis::None);
        QCOMPARE(looksBehind(scene, "REG2.clk").front().emphasis, Emphasis::Condition);
        QCOMPARE(looksBehind(scene, "REG1.clk").front().emphasis, Emphasis::None);
        QVERIFY(countPixels(scene, scene.theme.condition) > 0);
    }

    void unmarkedBitsReachThePicture() {
        const QColor noMark = Theme::light().noMark;
        QCOMPARE(countPixels(sceneOf(example("nl1")), noMark), 0);
        const std::vector<HeatPiece> half{{0, 4, HeatState::Marked, 1}, {4, 4, HeatState::NoMark}};
        QVERIFY(countPixels(sceneOf(example("nl1"), {{"REG1.d", half}}), noMark) > 20);
    }

    void exportsAreValidAndNamesStayText() {
        const std::string name = "<b>&x";
        CircuitBuilder builder(name);
        builder.addElement({.name = name});
        builder.addPort(PortRole::Y, 8);
        const SchematicScene scene = sceneOf(std::move(builder).finish());
        const ScratchFolder folder;
        for (const char* file : {"p.svg", "p.pdf", "p.PNG"}) {
            QString error;
            QVERIFY2(exportPicture(scene, QString::fromStdString(folder.path(file)), &error),
                     qPrintable(error));
        }

        const QByteArray svg = QByteArray::fromStdString(contentsOf(folder.path("p.svg")));
        QVERIFY(QSvgRenderer(svg).isValid());
        QXmlStreamReader reader(svg);
        QStringList texts;
        while (!reader.atEnd()) {
            if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"text") {
                texts << reader.readElementText();
            }
        }
        QVERIFY(!reader.hasError());
        QVERIFY(texts.contains(QString::fromStdString(name)) && texts.contains(u"Observability"));

        const std::string pdf = contentsOf(folder.path("p.pdf"));
        QVERIFY(pdf.starts_with("%PDF-") && pdf.find("%%EOF") != std::string::npos);
        const QImage png(QString::fromStdString(folder.path("p.PNG")));
        QVERIFY(png.width() > 2 * scene.diagram->bounds.width());
        QCOMPARE(png.pixelColor(1, 1), scene.theme.paper);
    }

    void aFailedExportSaysWhyAndHarmsNothing() {
        const SchematicScene scene = sceneOf(example("nl1"));
        const ScratchFolder folder;
        const auto causeOf = [](const SchematicScene& shown, const std::string& path) {
            QString error;
            return exportPicture(shown, QString::fromStdString(path), &error) ? "" : error.toStdString();
        };
        VERIFY_CONTAINS(causeOf(scene, folder.write("old.txt", "old")), ".svg, .pdf or .png");
        VERIFY_CONTAINS(causeOf({}, folder.write("old.svg", "old")), "no picture");
        VERIFY_CONTAINS(causeOf(scene, folder.path("missing/p.svg")), "cannot be written");
        QCOMPARE(contentsOf(folder.path("old.txt")) + contentsOf(folder.path("old.svg")), "oldold");
    }
};

QTEST_MAIN(PictureTest)
#include "picture_test.moc"
