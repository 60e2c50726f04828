#pragma once

#include "app/gui/advisor.h"

class QMenu;

namespace dftlens {

class Canvas;

/// Turns clicks, hovers and menus on the schematic into edits of the plan.
class PlanEditor : public QObject {
    Q_OBJECT

public:
    PlanEditor(Document& document, Advisor& advisor, Canvas& canvas);

    // These act on the port's element or on the port, and do nothing where that makes no sense.
    void toggleScanAt(PortId port);
    void toggleObservationAt(PortId port);
    void toggleControlAt(PortId port);

signals:
    /// Why an element cannot be scanned.
    void refused(const QString& reason);

private:
    struct Change {
        DftPlan plan;
        QString name;
    };
    using PointList = std::vector<std::string> DftPlan::*;

    [[nodiscard]] std::optional<Change> scanChange(PortId port) const;
    [[nodiscard]] std::optional<Change> pointChange(PortId port, PointList list) const;
    void make(const std::optional<Change>& change);
    void hover(PortId port);
    void extendMenu(QMenu* menu, PortId port);

    Document& m_document;
    Advisor& m_advisor;
    Canvas& m_canvas;
};

} // namespace dftlens
