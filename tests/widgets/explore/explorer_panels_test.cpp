#include "tests/widgets/explore/explorer_driver.h"
#include "widgets/explore/layout_words.h"
#include "widgets/models/table_view.h"
#include "widgets/panels/background_job.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QHeaderView>

#include <latch>

using namespace dftlens;
using namespace dftlens::test;

namespace {

void chooseNext(const ExplorerDriver& driver, const char* box) {
    QTest::keyClick(driver.find(box), Qt::Key_Down);
}

void clickCell(QTableView* table, int row, int column) {
    QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                      table->visualRect(table->model()->index(row, column)).center());
}

QString cellOf(const QTableView* table, int row, int column) {
    return table->model()->index(row, column).data().toString();
}

/// A ring of registers, with far more layouts than any search can try.
Circuit ringOf(int registers) {
    std::string text = "clock clk\noutput y 2 = R0\n";
    for (int index = 0; index < registers; ++index) {
        text += "reg R" + std::to_string(index) + " 2 d=R" + std::to_string((index + 1) % registers) + "\n";
    }
    return circuitOf(text);
}

} // namespace

class ExplorerPanelsTest : public QObject {
    Q_OBJECT

private slots:
    void aSearchKeepsItsLimitsAndTheTestPoints() {
        ExplorerDriver driver;
        driver.setPlan({.observed = {"MUL.y"}});
        driver.type("registerLimit", "2");
        driver.type("chainLimit", "1");
        driver.type("registerFilter", "r4");
        auto* pins = driver.find<QTableView>("pinnedRegisters");
        const QAbstractItemModelTester tester(pins->model());
        QCOMPARE(pins->model()->rowCount(), 1);
        clickCell(pins, 0, 0);
        QTest::keyClick(pins, Qt::Key_Right);
        QTest::keyClick(pins, Qt::Key_Space);
        QTest::keyClick(driver.find("chainLimit"), Qt::Key_Return);
        driver.settle();
        VERIFY_CONTAINS(driver.text("searchEffort"), "Proven best");
        QVERIFY(driver.history.isEmpty());

        driver.click("applyBest");
        QCOMPARE(driver.plan.chains.size(), 1U);
        QCOMPARE(driver.plan.chains[0].size(), 2U);
        QCOMPARE(std::ranges::count(driver.plan.chains[0], "R4"), 1);
        QCOMPARE(driver.plan.observed, std::vector<std::string>{"MUL.y"});
        QCOMPARE(QString::fromStdString(driver.text("bestFigures")),
                 describeFigures(seenAs(driver.rated(), Measure::Data), Measure::Data));
    }

    void theMapFollowsTheFormAfterASearch() {
        ExplorerDriver driver;
        driver.activate();
        clickCell(driver.find<QTableView>("pinnedRegisters"), 0, 2);
        QTest::keyClick(driver.find("pinnedRegisters"), Qt::Key_Space);
        driver.settle();
        QVERIFY(driver.text("spaceSize").find("Allowed") == std::string::npos);
        driver.click("startSearch");
        VERIFY_CONTAINS(driver.text("spaceSize"), "Allowed: 1,032.");
    }

    void theCheapestLayoutMakesEverythingTestable() {
        ExplorerDriver driver;
        chooseNext(driver, "goal");
        driver.click("startSearch");
        driver.click("applyBest");
        QCOMPARE(driver.rated().data.testableRatio, 1.0);
        QVERIFY(registerCount(driver.plan) <= 3);
    }

    void mistakesAreToldInWords() {
        ExplorerDriver driver(ringOf(30));
        driver.type("areaLimit", "lots");
        driver.click("startSearch");
        VERIFY_CONTAINS(driver.text("searchMessage"), "“lots” is not a number");
        driver.type("areaLimit", "");
        driver.type("chainLimit", "1.5");
        driver.click("startSearch");
        VERIFY_CONTAINS(driver.text("searchMessage"), "not a whole number");
        driver.type("chainLimit", "");
        chooseNext(driver, "method");
        driver.click("startSearch");
        VERIFY_CONTAINS(driver.text("searchMessage"), countLayouts(30).toString());
        QVERIFY(!driver.find("applyBest")->isEnabled());
    }

    void stoppingKeepsTheBestSoFar() {
        ExplorerDriver driver(ringOf(400));
        QTest::mouseClick(driver.find("startSearch"), Qt::LeftButton);
        QVERIFY(driver.find("searchProgress")->isVisible());
        driver.click("stopSearch");
        VERIFY_CONTAINS(driver.text("searchEffort"), "Stopped early");
        QVERIFY(driver.find("applyBest")->isEnabled());
    }

    void aCancelledMapWaitsToBeAskedAgain() {
        ExplorerDriver driver;
        BackgroundJob* map = driver.explorer.jobs().at(1);
        bool isFirst = true;
        connect(map, &BackgroundJob::busyChanged, &driver.window, [&] {
            if (map->isBusy() && std::exchange(isFirst, false)) {
                map->cancel();
            }
        });
        driver.activate();
        QVERIFY(driver.explorer.mapSize().isEmpty());
        driver.click("restartPlot");
        QVERIFY(!driver.explorer.mapSize().isEmpty());
        QVERIFY(!driver.find("restartPlot")->isVisible());
    }

    void theStateComesBack() {
        const std::map<std::string, std::string> wanted{
            {"search.method", "genetic"},  {"search.plot", "front"},
            {"search.areaLimit", "12.5"},  {"search.pinnedOut", "R2\nR5"},
            {"search.selfLoops", "false"}, {"search.mapPinLimits", "5 10"},
            {"search.seed", "7"}};
        ExplorerDriver driver;
        const auto defaults = driver.explorer.saveState();
        driver.explorer.restoreState(wanted);
        QCOMPARE(driver.find<QComboBox>("method")->currentText(), QStringLiteral("Genetic"));
        QVERIFY(std::ranges::includes(driver.explorer.saveState(), wanted));

        auto damaged = defaults;
        for (auto& [key, value] : damaged) {
            QVERIFY(key.starts_with("search."));
            value = "-3 <b>";
        }
        driver.explorer.restoreState(damaged);
        QCOMPARE(driver.explorer.saveState(), defaults);
    }

    void layoutsAreKeptSortedRenamedAndRemoved() {
        ExplorerDriver driver;
        driver.activate();
        for (const DftPlan& plan : {DftPlan{.chains = {{"R1", "R2"}, {"R3"}}}, DftPlan{.chains = {{"R1"}}}}) {
            driver.setPlan(plan);
            driver.click("keepLayout");
            QVERIFY(!driver.find("keepLayout")->isEnabled());
        }
        TableView* table = driver.explorer.keptTable();
        QCOMPARE(cellOf(table, 0, 0), QStringLiteral("R1R2.R3"));
        QHeaderView* header = table->horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          {header->sectionViewportPosition(5) + 15, 8});
        QCOMPARE(cellOf(table, 0, 5), QStringLiteral("8"));
        QCOMPARE(cellOf(table, 1, 5), QStringLiteral("16"));

        clickCell(table, 1, 1);
        QTest::keyClick(table, Qt::Key_Return);
        QCOMPARE(registerCount(driver.plan), 3U);
        QTest::keyClick(table, Qt::Key_F2);
        QTest::keyClicks(QApplication::focusWidget(), QStringLiteral("<b>two"));
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        QTRY_COMPARE(driver.kept.at(0).name, "<b>two");
        QTest::keyClick(table, Qt::Key_Delete);
        QCOMPARE(driver.kept, (std::vector<KeptLayout>{{"R1", {.chains = {{"R1"}}}}}));
        QCOMPARE(driver.history.size(), 5);
    }

    void aKeptLayoutThatNoLongerAppliesSaysSo() {
        ExplorerDriver driver;
        driver.explorer.setKept({{"old", {.chains = {{"R1", "GONE"}}}}});
        driver.activate();
        QCOMPARE(cellOf(driver.explorer.keptTable(), 0, 1), QStringLiteral("no longer applies"));
        clickCell(driver.explorer.keptTable(), 0, 0);
        VERIFY_CONTAINS(driver.text("keptDetails"), "no longer applies: ");
        QVERIFY(!driver.find("applyKept")->isEnabled());
    }

    void whatSupersededWorkReportsIsDropped() {
        std::vector<int> heard;
        std::latch hasReported(1);
        BackgroundJob job;
        job.start({}, [&](const std::stop_token&, const BackgroundJob::Reporter& reporter) {
            reporter.deliver([&] { heard.push_back(1); });
            reporter.setProgress(0.9);
            hasReported.count_down();
            return [&] { heard.push_back(2); };
        });
        hasReported.wait();
        job.start({}, [&](const std::stop_token&, const BackgroundJob::Reporter& reporter) {
            reporter.setProgress(0.5);
            reporter.deliver([&] { heard.push_back(3); });
            return [&] { heard.push_back(4); };
        });
        QTRY_VERIFY(!job.isBusy());
        QCOMPARE(heard, (std::vector{3, 4}));
        QCOMPARE(job.progress().value_or(0), 0.5);
    }
};

QTEST_MAIN(ExplorerPanelsTest)
#include "explorer_panels_test.moc"
