#include "app/gui/project_keeper.h"
#include "tests/app/window_driver.h"
#include "tests/support/test_files.h"

#include <QAbstractButton>
#include <QDir>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QStandardPaths>
#include <QTest>

using namespace dftlens;
using namespace dftlens::test;

namespace {

void answer(QMessageBox::StandardButton button) {
    onNextDialog([button](QDialog* box) {
        QTest::mouseClick(qobject_cast<QMessageBox*>(box)->button(button), Qt::LeftButton);
    });
}

void nameFile(const std::string& path) {
    onNextDialog([path](QDialog* dialog) {
        dialog->findChild<QLineEdit*>()->setText(QString::fromStdString(path));
        dialog->accept();
    });
}

std::string nl1Text() {
    return contentsOf(sourcePath("tests/data/nl1.dp"));
}

QDir recoveryFolder() {
    return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
            QStringLiteral("/recovery")};
}

} // namespace

class WindowProjectTest : public QObject {
    Q_OBJECT

private slots:
    void aProjectMovesWithItsSourcesAndReopensWhole() {
        const ScratchFolder folder;
        const CostTable costs{{{std::string(costEntries().front().key), 2.5}}};
        const std::vector<KeptLayout> kept{{"first try", {{{"REG1", "REG2"}}}}};
        {
            WindowDriver driver;
            driver.open(folder.write("a/rtl/loops.dp", nl1Text()));
            driver.clickSymbol("REG3");
            driver.window().document().setKept(kept, {});
            driver.window().document().setCosts(costs);
            driver.window().document().setControls(Controls::Driven);
            driver.window().document().setMeasure(Measure::Paper);
            driver.press(Qt::Key_3, Qt::ControlModifier);
            QVERIFY(driver.window().isWindowModified());
            nameFile(folder.path("a/work"));
            driver.press(Qt::Key_S, Qt::ControlModifier);
            QVERIFY(!driver.window().isWindowModified());
        }
        QVERIFY(QDir().rename(QString::fromStdString(folder.path("a")),
                              QString::fromStdString(folder.path("b"))));
        WindowDriver driver;
        driver.open(folder.path("b/work.dftlens"));
        QCOMPARE(driver.banner(), "");
        QCOMPARE(driver.layout(), "REG3");
        QVERIFY(driver.window().document().project().kept == kept &&
                driver.window().document().project().costs == costs);
        QCOMPARE(driver.window().document().results().analysis->graph.controls, Controls::Driven);
        VERIFY_CONTAINS(driver.figures(), "Testability|0.403|");
        QVERIFY(driver.find<QWidget>("trace")->isVisible());
    }

    void aChangedSourceKeepsWhatStillApplies() {
        const ScratchFolder folder;
        std::string renamed = nl1Text();
        for (std::size_t at = 0; (at = renamed.find("REG1")) != std::string::npos;) {
            renamed.replace(at, 4, "FIRST");
        }
        WindowDriver driver;
        driver.open(folder.write("loops.dp", nl1Text()));
        driver.clickSymbol("REG1");
        driver.clickSymbol("REG3");
        QVERIFY(driver.window().keeper().saveTo(folder.path("p.dftlens")));
        folder.write("loops.dp", renamed);
        QTRY_COMPARE_WITH_TIMEOUT(driver.layout(), "REG3", 60000);
        VERIFY_CONTAINS(driver.banner(), "REG1");

        answer(QMessageBox::Discard);
        driver.open(folder.path("p.dftlens"));
        QCOMPARE(driver.layout(), "REG3");
        VERIFY_CONTAINS(driver.banner(), "REG1");
        QVERIFY(driver.window().isWindowModified());
    }

    void closingAsks() {
        WindowDriver driver;
        driver.openExample("nl1.dp");
        driver.clickSymbol("REG3");
        answer(QMessageBox::Cancel);
        QVERIFY(!driver.window().close());
        answer(QMessageBox::Cancel);
        driver.openExample("tseng.dp");
        QCOMPARE(driver.layout(), "REG3");
        answer(QMessageBox::Discard);
        QVERIFY(driver.window().close());
    }

    void aFailedSaveOrOpenLosesNothing() {
        const ScratchFolder folder;
        WindowDriver driver;
        driver.openExample("nl1.dp");
        driver.clickSymbol("REG3");
        QVERIFY(!driver.window().keeper().saveTo(folder.path("no/such/folder.dftlens")));
        VERIFY_CONTAINS(driver.banner(), "folder.dftlens");
        answer(QMessageBox::Discard);
        driver.open(folder.write("damaged.dftlens", "{\"format\": "));
        VERIFY_CONTAINS(driver.banner(), "damaged.dftlens:1");
        QCOMPARE(driver.layout(), "REG3");
        QVERIFY(driver.window().isWindowModified());
    }

    void unsavedWorkSurvivesACrash() {
        const ScratchFolder data;
        const QString orphan = QString::fromStdString(data.path("orphan"));
        {
            WindowDriver driver(data.path("home"));
            driver.openExample("nl1.dp");
            driver.clickSymbol("REG3");
            QTRY_VERIFY_WITH_TIMEOUT(!recoveryFolder().entryList({QStringLiteral("*.dftlens")}).isEmpty(),
                                     60000);
            QVERIFY(RecoveryFile::orphans().isEmpty());
            // What a crash would leave is the copy, with no process to hold its lock.
            QVERIFY(QFile::copy(
                recoveryFolder().entryInfoList({QStringLiteral("*.dftlens")}).value(0).filePath(), orphan));
        }
        QVERIFY(recoveryFolder().isEmpty());
        QVERIFY(QFile::copy(orphan, recoveryFolder().filePath(QStringLiteral("crashed.dftlens"))));
        const WindowDriver driver(data.path("home"));
        onNextDialog([](QDialog* box) { QTest::keyClick(box, Qt::Key_Return); });
        driver.window().keeper().offerRecovery();
        driver.settle();
        QCOMPARE(driver.layout(), "REG3");
        QVERIFY(driver.window().isWindowModified() && driver.window().document().projectPath().empty());
        QVERIFY(RecoveryFile::orphans().isEmpty());
    }

    void theCircuitExportsWithItsScan() {
        const ScratchFolder folder;
        WindowDriver driver;
        driver.openExample("nl1.dp");
        driver.clickSymbol("REG3");
        nameFile(folder.path("scanned"));
        driver.press(Qt::Key_E, Qt::ControlModifier | Qt::ShiftModifier);
        VERIFY_CONTAINS(contentsOf(folder.path("scanned.v")), "module NL1");
        VERIFY_CONTAINS(contentsOf(folder.path("scanned.v")), "sdi");
    }
};

QTEST_MAIN(WindowProjectTest)
#include "window_project_test.moc"
