#pragma once

#include "tests/support/circuits.h"
#include "tests/support/test_files.h"
#include "widgets/explore/explorer.h"
#include "widgets/plots/chart_view.h"

#include <QAbstractButton>
#include <QHBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QTest>

#include <stdexcept>

namespace dftlens::test {

/// An explorer in a window, answered as the program answers it.
struct ExplorerDriver {
    QWidget window;
    Explorer explorer;
    std::shared_ptr<const Circuit> circuit;
    DftPlan plan;
    std::vector<KeptLayout> kept;
    QStringList history;

    explicit ExplorerDriver(Circuit design = circuitFromFile(sourcePath("resources/examples/diffeq.dp")))
        : circuit(std::make_shared<Circuit>(std::move(design))) {
        auto* row = new QHBoxLayout(&window);
        row->addWidget(explorer.plots(), 2);
        row->addWidget(explorer.searchForm(), 1);
        row->addWidget(explorer.keptPanel(), 1);
        QObject::connect(&explorer, &Explorer::planChosen,
                         [this](const DftPlan& chosen, const QString& what) {
                             history << what;
                             setPlan(chosen);
                         });
        QObject::connect(&explorer, &Explorer::keptChanged,
                         [this](const std::vector<KeptLayout>& layouts, const QString& what) {
                             history << what;
                             kept = layouts;
                             explorer.setKept(kept);
                         });
        explorer.setDesign(circuit, Controls::Free, Measure::Data, {});
        window.resize(1700, 560);
        window.show();
        window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&window));
    }

    void setPlan(const DftPlan& wanted) {
        plan = wanted;
        explorer.setCurrentPlan(plan);
    }

    void settle() const {
        QCoreApplication::processEvents();
        QVERIFY(QTest::qWaitFor([this] { return explorer.isSettled(); }, 120'000));
    }

    void activate() {
        explorer.setActive(true);
        settle();
    }

    template <class Widget = QWidget>
    [[nodiscard]] Widget* find(const char* name) const {
        auto* widget = window.findChild<Widget*>(QLatin1String(name));
        if (widget == nullptr) {
            throw std::runtime_error(std::string("there is no widget called ") + name);
        }
        return widget;
    }

    void click(const char* name) const {
        QTest::mouseClick(find<QAbstractButton>(name), Qt::LeftButton, {}, {8, 8});
        settle();
    }

    void type(const char* name, const char* text) const {
        find<QLineEdit>(name)->clear();
        QTest::keyClicks(find(name), QLatin1String(text));
        settle();
    }

    [[nodiscard]] std::string text(const char* name) const {
        return find<QLabel>(name)->text().toStdString();
    }
    [[nodiscard]] ChartView* view() const { return find<ChartView>("plot"); }
    [[nodiscard]] const Chart& chart() const { return view()->chart(); }
    [[nodiscard]] RatedLayout rated() const { return ratePlan(*circuit, plan, {}).value(); }

    void clickAt(std::size_t panel, QPointF point) const {
        QTest::mouseClick(view(), Qt::LeftButton, {}, view()->pixelOf(panel, point));
        settle();
    }
};

} // namespace dftlens::test
