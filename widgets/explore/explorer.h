#pragma once

#include "core/io/project/project.h"
#include "core/marking/mark.h"
#include "widgets/theme/theme.h"

#include <QObject>
#include <QPoint>

class QWidget;

namespace dftlens {

class BackgroundJob;
class TableView;

/// Searches the space of scan layouts, plots it, and compares the layouts that the user keeps. It changes
/// nothing itself: its owner answers the signals by calling the setters.
class Explorer : public QObject {
    Q_OBJECT

public:
    explicit Explorer(QObject* parent = nullptr);
    ~Explorer() override;

    // The owner gives these a parent.
    [[nodiscard]] QWidget* plots() const;
    [[nodiscard]] QWidget* searchForm() const;
    [[nodiscard]] QWidget* keptPanel() const;

    /// Drops all results, unless nothing differs.
    void setDesign(std::shared_ptr<const Circuit> original, Controls controls, Measure measure,
                   CostTable costs);
    /// It is marked on the plots, and searches keep its test points.
    void setCurrentPlan(DftPlan plan);
    void setKept(std::vector<KeptLayout> kept);
    void setTheme(const Theme& theme);
    /// Nothing starts by itself unless the explorer is active.
    void setActive(bool isActive);

    [[nodiscard]] std::vector<BackgroundJob*> jobs() const;

    /// The form and the chosen plot, under keys that begin with `search.`.
    [[nodiscard]] std::map<std::string, std::string> saveState() const;
    /// What is missing or makes no sense gets its default.
    void restoreState(const std::map<std::string, std::string>& state);

    /// Writes the shown plot as SVG, PDF or PNG, or its data as CSV or LaTeX, by the path's extension. On
    /// failure an existing file stays as it was, and `error`, if given, receives the cause.
    bool exportPlot(const QString& path, QString* error) const;
    [[nodiscard]] TableView* keptTable() const;

    /// The columns (area limits) and rows (pin limits) of the map; empty until there is one.
    [[nodiscard]] QSize mapSize() const;
    /// The middle of a cell, in the widget named `plot`. Row 0 has the fewest pins.
    [[nodiscard]] QPoint mapCellCentre(int row, int column) const;

signals:
    void planChosen(const dftlens::DftPlan& plan, const QString& whatHappened);
    void keptChanged(const std::vector<dftlens::KeptLayout>& kept, const QString& whatHappened);
    void failed(const QString& message);
};

} // namespace dftlens
