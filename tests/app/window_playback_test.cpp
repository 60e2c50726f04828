#include "tests/app/window_driver.h"
#include "tests/support/test_files.h"
#include "widgets/playback/playback_bar.h"

#include <QAbstractItemModelTester>
#include <QLabel>
#include <QTableView>
#include <QTest>
#include <QToolButton>

using namespace dftlens;
using namespace dftlens::test;

namespace {

void openPlayback(WindowDriver& driver, const std::string& example) {
    driver.openExample(example);
    driver.press(Qt::Key_3, Qt::ControlModifier);
}

/// All that playback shows, for comparing one visit to a step with another.
std::string stateOf(const WindowDriver& driver) {
    const auto* table = driver.find<QTableView>("trace");
    std::string state = driver.find<QLabel>("arithmetic")->text().toStdString();
    for (int row = 0; row < table->model()->rowCount(); ++row) {
        state += "\n" + rowOf(table, row);
    }
    const SchematicScene& scene = driver.view()->scene();
    for (const PortId port : scene.circuit->ports()) {
        state += std::to_string(static_cast<int>(scene.heat.heatOf(port).front().state));
    }
    return state + std::to_string(scene.highlight.path.size());
}

} // namespace

class WindowPlaybackTest : public QObject {
    Q_OBJECT

private slots:
    void stepsShowThePapersRows() {
        WindowDriver driver;
        openPlayback(driver, "nl3.dp");
        auto* table = driver.find<QTableView>("trace");
        const QAbstractItemModelTester tester(table->model());
        QCOMPARE(table->model()->rowCount(), 0);
        driver.press(Qt::Key_Right);
        driver.press(Qt::Key_PageDown);
        QCOMPARE(driver.heatOf("REG3.y"), HeatState::Neutral);
        QTest::mouseClick(driver.find<QToolButton>("forward"), Qt::LeftButton);
        QCOMPARE(table->model()->rowCount(), 12);
        QCOMPARE(driver.heatOf("REG3.y"), HeatState::Marked);
        QVERIFY(driver.lights("REG3.sdi", "REG3.y"));

        QTest::mouseClick(driver.view(), Qt::LeftButton, {}, driver.positionOf("REG3.y"));
        QCOMPARE(rowOf(table, table->currentIndex().row()), "3-C REG3.y 2 8 1 0.266 –");
        QCOMPARE(driver.find<QLabel>("arithmetic")->text().toStdString(),
                 "REG3.y: (1 − 2/78) · (1 − 8/11) · 1 = 0.266");

        driver.press(Qt::Key_End);
        QCOMPARE(rowOf(table, table->model()->rowCount() - 1), "28-O NL3.in 4 3 0.019 – 0.013");
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                          table->visualRect(table->model()->index(44, 1)).center());
        QCOMPARE(driver.selection(), "MOD1.y");
        driver.press(Qt::Key_Home);
        QCOMPARE(table->model()->rowCount(), 0);
    }

    void steppingBackRestoresEveryStep() {
        WindowDriver driver;
        openPlayback(driver, "nl3.dp");
        std::vector<std::string> states;
        for (int step = 0; step < 28; ++step) {
            states.push_back(stateOf(driver));
            driver.press(Qt::Key_Right);
            QVERIFY(stateOf(driver) != states.back());
        }
        for (; !states.empty(); states.pop_back()) {
            driver.press(Qt::Key_Left);
            QCOMPARE(stateOf(driver), states.back());
        }
    }

    void theEndOfAPassShowsWhatItMissed() {
        WindowDriver driver;
        openPlayback(driver, "nl1.dp");
        driver.press(Qt::Key_Right);
        QCOMPARE(driver.heatOf("MOD1.y"), HeatState::Neutral);
        driver.press(Qt::Key_Right);
        QCOMPARE(driver.heatOf("MOD1.y"), HeatState::NoMark);
    }

    void playRunsToTheEndAndStops() {
        WindowDriver driver;
        openPlayback(driver, "nl1.dp");
        for (int faster = 0; faster < 3; ++faster) {
            driver.press(Qt::Key_BracketRight);
        }
        driver.press(Qt::Key_Space);
        const auto* bar = driver.find<PlaybackBar>();
        QTRY_COMPARE_WITH_TIMEOUT(bar->step(), 6, 60000);
        QVERIFY(!bar->isPlaying());
    }
};

QTEST_MAIN(WindowPlaybackTest)
#include "window_playback_test.moc"
