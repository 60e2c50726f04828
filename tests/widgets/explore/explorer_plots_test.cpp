#include "core/flow/analysis.h"
#include "tests/widgets/explore/explorer_driver.h"
#include "widgets/explore/layout_words.h"
#include "widgets/panels/background_job.h"
#include "widgets/plots/chart_shapes.h"

#include <QFile>
#include <QHelpEvent>
#include <QImage>
#include <QSvgRenderer>
#include <QTableView>
#include <QToolTip>

using namespace dftlens;
using namespace dftlens::test;

namespace {

std::string exported(const ExplorerDriver& driver, const std::string& name) {
    const ScratchFolder folder;
    QString error;
    const bool isSaved = driver.explorer.exportPlot(QString::fromStdString(folder.path(name)), &error);
    return isSaved ? contentsOf(folder.path(name)) : "failed: " + error.toStdString();
}

QString figureOf(const RatedLayout& layout) {
    return QString::fromStdString(formatFigure(layout.data.testability));
}

} // namespace

class ExplorerPlotsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::English); }

    void theMapStartsOnlyWhenItIsShown() {
        ExplorerDriver driver;
        int changes = 0;
        for (const BackgroundJob* job : driver.explorer.jobs()) {
            connect(job, &BackgroundJob::busyChanged, &driver.window,
                    [&changes, job] { changes += job->isBusy() ? 1 : 0; });
        }
        driver.settle();
        QCOMPARE(changes, 0);
        VERIFY_CONTAINS(exported(driver, "map.svg"), "no plot to export");
        driver.activate();
        QVERIFY(driver.explorer.mapSize().width() >= 3);
        VERIFY_CONTAINS(driver.text("spaceSize"), "8,464 (Lah), or 877");
        VERIFY_CONTAINS(driver.text("mapEffort"), "Proven best");

        changes = 0;
        driver.explorer.setDesign(driver.circuit, Controls::Free, Measure::Data, {});
        driver.settle();
        QCOMPARE(changes, 0);
        driver.explorer.setDesign(driver.circuit, Controls::Free, Measure::Paper, {});
        QVERIFY(driver.explorer.mapSize().isEmpty());
        driver.settle();
        QVERIFY(driver.chart().heatScale->title.startsWith(u"Paper's testability"));
    }

    void aClickOnACellAppliesWhatItShows() {
        ExplorerDriver driver;
        driver.activate();
        const QSize size = driver.explorer.mapSize();
        for (const int column : {size.width() - 1, 1}) {
            const int row = size.height() - 1;
            QTest::mouseClick(driver.view(), Qt::LeftButton, {}, driver.explorer.mapCellCentre(row, column));
            driver.settle();
            const ChartPanel& map = driver.chart().panels.front();
            const ChartTile& tile = map.tiles.at(static_cast<std::size_t>(row) * size.width() + column);
            QVERIFY(tile.value.startsWith(figureOf(driver.rated())));
            QVERIFY(100 * driver.rated().costs.areaOverhead <= map.x.labels[column].toDouble());
            QCOMPARE(tile.frame, Qt::SolidLine);
        }
        QCOMPARE(driver.history.size(), 2);
        driver.setPlan({.chains = {{"R6"}}});
        driver.settle();
        QCOMPARE(std::ranges::count(driver.chart().panels.front().tiles, Qt::DotLine, &ChartTile::frame), 1);
    }

    void theKeysWalkTheMap() {
        ExplorerDriver driver;
        driver.activate();
        driver.view()->setFocus(Qt::TabFocusReason);
        for (int step = 0; step < 12; ++step) {
            QTest::keyClick(driver.view(), Qt::Key_Right);
            QTest::keyClick(driver.view(), Qt::Key_Down);
        }
        QVERIFY(driver.history.isEmpty());
        QTest::keyClick(driver.view(), Qt::Key_Return);
        QVERIFY(driver.chart().panels.front().tiles.back().value.startsWith(figureOf(driver.rated())));
        VERIFY_CONTAINS(driver.text("plotDescription"), figureOf(driver.rated()).toStdString());
    }

    void theMapTakesThePapersAxes() {
        ExplorerDriver driver;
        driver.activate();
        driver.click("mapAxes");
        driver.type("mapAreaLimits", "20 8 x10 14 16 16");
        driver.type("mapPinLimits", "7,5 35");
        QCOMPARE(driver.explorer.mapSize(), QSize(5, 2));
        VERIFY_CONTAINS(exported(driver, "map.tex"), "8 & 10 & 14 & 16 & 20 \\\\\n\\hline\n7.5 & ");
    }

    void aTooltipGivesTheWholeLayoutAsPlainText() {
        ExplorerDriver driver;
        driver.activate();
        const QSize size = driver.explorer.mapSize();
        const QPoint place = driver.explorer.mapCellCentre(size.height() - 1, size.width() - 1);
        QHelpEvent help(QEvent::ToolTip, place, driver.view()->mapToGlobal(place));
        QCoreApplication::sendEvent(driver.view(), &help);
        const QString tooltip = QToolTip::text();
        QTest::mouseClick(driver.view(), Qt::LeftButton, {}, place);
        QVERIFY(tooltip.startsWith(QStringLiteral("<qt>") + spelledLayout(*driver.circuit, driver.plan)));
    }

    void longLayoutsAreCounted() {
        std::string text = "clock clk\ninput x 1\n";
        DftPlan plan{.chains = {{}, {}}};
        for (std::size_t index = 0; index < 5; ++index) {
            plan.chains[index % 2].push_back("a_long_name_" + std::to_string(index));
            text += "reg " + plan.chains[index % 2].back() + " 1 d=x\n";
        }
        QCOMPARE(shortLayout(circuitOf(text), plan), QStringLiteral("5 registers, 2 chains"));
    }

    void textStandsOutFromEveryHeat() {
        QCOMPARE(inkOn(Theme::light().heat(0)), QColor(Qt::black));
        QCOMPARE(inkOn(Theme::light().heat(1)), QColor(Qt::white));
        QCOMPARE(inkOn(Theme::dark().heat(0.5)), QColor(Qt::black));
    }

    void aPointOfTheFrontAppliesAndIsRinged() {
        ExplorerDriver driver;
        driver.click("frontTab");
        driver.activate();
        const QPointF point = driver.chart().panels.back().series.at(2).points.back();
        driver.clickAt(1, point);
        QCOMPARE(driver.rated().data.testability, point.y());
        QCOMPARE(driver.chart().panels.back().series.back().points, std::vector{point});
        QCOMPARE(std::ranges::count(exported(driver, "front.csv"), '\n'), 1 + 8464);
    }

    void theDistributionCountsEveryLayout() {
        ExplorerDriver driver;
        driver.click("distributionTab");
        driver.activate();
        VERIFY_CONTAINS(driver.chart().note.toStdString(), "all 8,464");
        VERIFY_CONTAINS(exported(driver, "boxes.csv"), "Scanned registers,2,2,45,");
        const ChartBox box = driver.chart().panels.front().boxes.at(3);
        QVERIFY(std::ranges::is_sorted(box.values));
        driver.clickAt(0, {box.x, box.values.back()});
        QCOMPARE(registerCount(driver.plan), 3U);
    }

    void noSearchBeatsTheExhaustiveOne() {
        ExplorerDriver driver;
        driver.activate();
        driver.click("searchesTab");
        const std::vector<ChartPanel> panels = driver.chart().panels;
        QCOMPARE(panels.size(), 5U);
        QVERIFY(panels.back().title.startsWith(u"Exhaustive"));
        const QPointF best = panels.back().targets.at(0).at;
        for (const ChartPanel& panel : panels) {
            QVERIFY(panel.targets.at(0).at.y() <= best.y() + 1e-9);
        }
        driver.clickAt(4, best);
        QCOMPARE(driver.rated().data.testability, best.y());
    }

    void theLoopBreakersAreMarkedAndApplied() {
        ExplorerDriver driver;
        driver.activate();
        driver.click("loopsTab");
        const auto marked = [&] {
            return std::ranges::count_if(driver.chart().panels.at(0).nodes, &ChartNode::isMarked);
        };
        const auto cell = [&](int row, int column) {
            return driver.find<QTableView>("loops")->model()->index(row, column).data().toString();
        };
        QCOMPARE(marked(), 5);
        driver.click("applyBreakers");
        QCOMPARE(driver.plan.chains, (std::vector<ChainNames>{{"R1", "R2", "R3", "R4", "R5"}}));
        QCOMPARE(cell(1, 1), figureOf(driver.rated()));
        driver.click("applyRival");
        QCOMPARE(cell(1, 2), figureOf(driver.rated()));
        QVERIFY(cell(1, 2).toDouble() >= cell(1, 1).toDouble());
        driver.click("selfLoops");
        QVERIFY(marked() < 5);
    }

    void aLargeGraphShowsOnlyItsLoops() {
        std::string text = "clock clk\ninput x 1\nreg A 1 d=B\nreg B 1 d=A\nreg S0 1 d=x\noutput y 1 = S40\n";
        for (int index = 1; index <= 40; ++index) {
            text += "reg S" + std::to_string(index) + " 1 d=S" + std::to_string(index - 1) + "\n";
        }
        ExplorerDriver driver(circuitOf(text));
        driver.click("loopsTab");
        driver.activate();
        QCOMPARE(driver.chart().panels.at(0).nodes.size(), 2U);
        VERIFY_CONTAINS(driver.chart().note.toStdString(), "2 of 43");
    }

    void aDesignWithNoRegisterSaysSo() {
        ExplorerDriver driver(circuitOf("input x 4\noutput y 4 = x\n"));
        driver.activate();
        for (const char* tab : {"frontTab", "distributionTab", "searchesTab", "mapTab"}) {
            driver.click(tab);
            VERIFY_CONTAINS(driver.chart().note.toStdString(), "no register");
        }
        driver.click("loopsTab");
        VERIFY_CONTAINS(driver.chart().note.toStdString(), "no loop");
    }

    void everyPlotExportsOnWhite() {
        ExplorerDriver driver;
        driver.explorer.setTheme(Theme::dark());
        driver.activate();
        for (const char* tab : {"mapTab", "frontTab", "distributionTab", "searchesTab", "loopsTab"}) {
            driver.click(tab);
            const std::string svg = exported(driver, "plot.svg");
            QVERIFY(QSvgRenderer(QByteArray::fromStdString(svg)).isValid());
            QVERIFY(svg.find("<text") != std::string::npos && svg.find("<image") == std::string::npos);
            QVERIFY(exported(driver, "plot.PDF").starts_with("%PDF"));
            QVERIFY(exported(driver, "plot.tex").starts_with("\\begin{tabular}"));
            QVERIFY(std::ranges::count(exported(driver, "plot.csv"), '\n') > 5);
        }
        const ScratchFolder folder;
        const QString path = QString::fromStdString(folder.path("plot.png"));
        QVERIFY(driver.explorer.exportPlot(path, nullptr));
        QCOMPARE(QImage(path).pixelColor(1, 1), QColor(Qt::white));
        VERIFY_CONTAINS(exported(driver, "plot.bmp"), "must end in");
        VERIFY_CONTAINS(exported(driver, "no/such/folder.svg"), "failed: ");
    }
};

QTEST_MAIN(ExplorerPlotsTest)
#include "explorer_plots_test.moc"
