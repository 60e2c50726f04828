#include "app/gui/plan_editor.h"

#include "app/gui/canvas.h"
#include "core/scan/plan_edits.h"
#include "widgets/text/translated.h"

#include <QMenu>

namespace dftlens {

PlanEditor::PlanEditor(Document& document, Advisor& advisor, Canvas& canvas)
    : m_document(document), m_advisor(advisor), m_canvas(canvas) {
    connect(&canvas, &Canvas::symbolClicked, this, [this](PortId port) {
        // A selection would dim the very colours that the click is about to change.
        if (scanChange(port)) {
            m_document.select({});
        }
        toggleScanAt(port);
    });
    connect(&canvas, &Canvas::symbolHovered, this, &PlanEditor::hover);
    connect(&canvas, &Canvas::menuOpening, this, &PlanEditor::extendMenu);
}

std::optional<PlanEditor::Change> PlanEditor::scanChange(PortId port) const {
    const Design& design = m_document.results().design;
    if (!port.isValid() || design.circuit->elementOf(port).kind != ElementKind::Register) {
        return std::nullopt;
    }
    const DftPlan& plan = m_document.project().plan;
    const std::string& name = design.circuit->elementOf(port).name;
    return Change{toggleScan(*design.original, plan, name),
                  (isScanned(*design.original, plan, name) ? tr("Unscan %1") : tr("Scan %1"))
                      .arg(QString::fromStdString(name))};
}

std::optional<PlanEditor::Change> PlanEditor::pointChange(PortId port, PointList list) const {
    const Circuit& circuit = *m_document.results().design.circuit;
    // A point's own pin stands for the port that it serves.
    if (port.isValid() && circuit.elementOf(port).addedForTest) {
        port = circuit.details<PinDetails>(circuit[port].element).tap;
    }
    if (!port.isValid() || circuit[port].use() == PortUse::Scan) {
        return std::nullopt;
    }
    Change change{m_document.project().plan};
    const std::string name = circuit.nameOf(port);
    const bool wasThere = std::erase(change.plan.*list, name) > 0;
    if (!wasThere) {
        (change.plan.*list).push_back(name);
    }
    if (list == &DftPlan::observed) {
        change.name =
            wasThere ? tr("Remove the observation point at %1") : tr("Add an observation point at %1");
    } else {
        change.name = wasThere ? tr("Remove the control point at %1") : tr("Add a control point at %1");
    }
    change.name = change.name.arg(QString::fromStdString(name));
    return change;
}

void PlanEditor::make(const std::optional<Change>& change) {
    if (change) {
        m_document.setPlan(change->plan, change->name);
    }
}

void PlanEditor::toggleScanAt(PortId port) {
    const Circuit& circuit = *m_document.results().design.circuit;
    if (port.isValid() && holdsState(circuit.elementOf(port).kind)) {
        if (const Text reason = whyNotScannable(circuit, circuit[port].element); !reason.empty()) {
            emit refused(translated(reason));
        }
    }
    make(scanChange(port));
}

void PlanEditor::toggleObservationAt(PortId port) {
    make(pointChange(port, &DftPlan::observed));
}

void PlanEditor::toggleControlAt(PortId port) {
    make(pointChange(port, &DftPlan::controlled));
}

void PlanEditor::hover(PortId port) {
    if (const std::optional<Change> change = scanChange(port)) {
        m_advisor.preview(change->plan, m_canvas.clicksEdit() ? tr("Click to apply: %1").arg(change->name)
                                                              : tr("In its menu: %1").arg(change->name));
    } else {
        m_advisor.endPreview();
    }
}

void PlanEditor::extendMenu(QMenu* menu, PortId port) {
    for (const std::optional<Change>& change :
         {scanChange(port), pointChange(port, &DftPlan::observed), pointChange(port, &DftPlan::controlled)}) {
        if (change) {
            QAction* action = menu->addAction(QString(change->name).replace(u'&', QStringLiteral("&&")));
            connect(action, &QAction::triggered, this, [this, change] { make(change); });
            connect(action, &QAction::hovered, this,
                    [this, change] { m_advisor.preview(change->plan, change->name); });
        }
    }
    connect(menu, &QMenu::aboutToHide, &m_advisor, &Advisor::endPreview);
}

} // namespace dftlens
