#include "app/gui/menus.h"

#include "app/gui/canvas.h"
#include "app/gui/examples.h"
#include "app/gui/main_window.h"
#include "app/gui/settings.h"
#include "widgets/models/table_view.h"
#include "widgets/panels/button_group.h"
#include "widgets/panels/file_dialogs.h"
#include "widgets/panels/search_box.h"
#include "widgets/panels/verilog_options_dialog.h"
#include "widgets/schematic/picture_export.h"
#include "widgets/schematic/schematic_view.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QMenuBar>
#include <QMessageBox>

namespace dftlens {

Menus::Menus(MainWindow& window) : QObject(&window), m_window(window) {
    addFileMenu();
    addViewMenu();
    addHelpMenu();
    connect(&window, &MainWindow::browseRequested, this, &Menus::browse);
}

QAction* Menus::add(QMenu* menu, const QString& text, const QKeySequence& key, Needs needs,
                    const std::function<void()>& act) {
    QAction* action = menu->addAction(text);
    action->setShortcut(key);
    connect(action, &QAction::triggered, this, act);
    if (needs == Needs::Design) {
        action->setEnabled(false);
        connect(&m_window.document(), &Document::resultsChanged, action,
                [action] { action->setEnabled(true); });
    }
    return action;
}

void Menus::addFileMenu() {
    QMenu* menu = m_window.menuBar()->addMenu(tr("&File"));
    add(menu, tr("&Open…"), QKeySequence::Open, Needs::Nothing, [this] { browse(); });
    QMenu* examples = menu->addMenu(tr("Open an e&xample"));
    for (const Example& example : m_window.examples().all()) {
        add(examples, example.title, {}, Needs::Nothing,
            [this, path = example.path] { m_window.open({path}); });
    }
    QAction* options =
        add(menu, tr("&Verilog options…"), {}, Needs::Nothing, [this] { askVerilogOptions(); });
    connect(menu, &QMenu::aboutToShow, options,
            [this, options] { options->setEnabled(!m_window.document().lastRequest().paths.empty()); });
    add(menu, tr("&Reload"), QKeySequence::Refresh, Needs::Design, [this] { m_window.document().reload(); });
    menu->addSeparator();
    add(menu, tr("Export &picture…"), {Qt::CTRL | Qt::Key_E}, Needs::Design, [this] { exportPicture(); });
    add(menu, tr("Export &table…"), {}, Needs::Design,
        [this] { m_window.currentPage().table()->askToSave(); });
    add(menu, tr("&Copy table"), {}, Needs::Design, [this] { m_window.currentPage().table()->copy(); });
    menu->addSeparator();
    add(menu, tr("&Quit"), {Qt::CTRL | Qt::Key_Q}, Needs::Nothing, [this] { m_window.close(); });
}

void Menus::addViewMenu() {
    constexpr double zoomStep = 1.25;
    Canvas* canvas = &m_window.canvas();
    Document* document = &m_window.document();
    QMenu* menu = m_window.menuBar()->addMenu(tr("&View"));
    menu->addActions(m_window.tabs().choices());
    menu->addSeparator();
    menu->addActions(canvas->heatButtons()->choices());
    menu->addSeparator();
    add(menu, tr("&Find a name"), QKeySequence::Find, Needs::Design, [canvas] {
        canvas->searchBox()->setFocus();
        canvas->searchBox()->selectAll();
    });
    add(menu, tr("Show the &cone of the selection"), {Qt::CTRL | Qt::Key_K}, Needs::Design,
        [=] { canvas->showCone(document->selection()); });
    add(menu, tr("C&lear the selection"), {Qt::Key_Escape}, Needs::Design,
        [document] { document->select({}); });
    QAction* controls = menu->addAction(tr("Draw control &wires"));
    controls->setCheckable(true);
    connect(controls, &QAction::toggled, canvas, &Canvas::showControlWires);
    menu->addSeparator();
    add(menu, tr("Zoom &in"), QKeySequence::ZoomIn, Needs::Design,
        [canvas] { canvas->view()->zoomBy(zoomStep); });
    add(menu, tr("Zoom &out"), QKeySequence::ZoomOut, Needs::Design,
        [canvas] { canvas->view()->zoomBy(1 / zoomStep); });
    add(menu, tr("Fi&t to the window"), {Qt::CTRL | Qt::Key_0}, Needs::Design,
        [canvas] { canvas->view()->fit(); });
    menu->addSeparator();
    QAction* dark = add(menu, tr("&Dark colours"), {Qt::CTRL | Qt::Key_D}, Needs::Nothing, [this] {
        m_window.setTheme(m_window.theme().isDark ? Theme::light() : Theme::dark());
        settings::setPrefersDark(m_window.theme().isDark);
    });
    dark->setCheckable(true);
    connect(menu, &QMenu::aboutToShow, dark, [this, dark] { dark->setChecked(m_window.theme().isDark); });
}

void Menus::addHelpMenu() {
    QMenu* menu = m_window.menuBar()->addMenu(tr("&Help"));
    add(menu, tr("&About dftlens"), {}, Needs::Nothing, [this] {
        QMessageBox::about(
            &m_window, tr("About dftlens"),
            tr("dftlens %1 shows which parts of a digital circuit cannot be tested, and why.\n\n"
               "The marking is the method of Josef Strnadel, “Testability analysis and improvements of "
               "register-transfer level digital circuits” (2006).\n\n"
               "The source is under the MIT licence. This program links QCustomPlot, and so is under the GNU "
               "GPL.")
                .arg(QCoreApplication::applicationVersion()));
    });
}

void Menus::browse() {
    QStringList patterns;
    for (const std::string_view extension : readableExtensions()) {
        patterns << u'*' + QString::fromUtf8(extension.data(), static_cast<qsizetype>(extension.size()));
    }
    const QStringList paths = QFileDialog::getOpenFileNames(
        &m_window, tr("Open"), {}, tr("Circuits (%1);;All files (*)").arg(patterns.join(u' ')));
    if (!paths.isEmpty()) {
        m_window.open(paths);
    }
}

void Menus::askVerilogOptions() {
    OpenRequest request = m_window.document().lastRequest();
    VerilogOptionsDialog dialog(request.verilog, &m_window);
    if (dialog.exec() == QDialog::Accepted) {
        request.verilog = dialog.options();
        m_window.document().open(request);
    }
}

void Menus::exportPicture() {
    const QString path =
        askWhereToSave(&m_window, tr("Export picture"),
                       QString::fromStdString(m_window.document().results().design.circuit->name()),
                       {{tr("SVG drawing"), QStringLiteral("svg")},
                        {tr("PDF document"), QStringLiteral("pdf")},
                        {tr("PNG image"), QStringLiteral("png")}});
    if (QString cause;
        !path.isEmpty() && !dftlens::exportPicture(m_window.canvas().view()->scene(), path, &cause)) {
        m_window.showError(cause);
    }
}

} // namespace dftlens
