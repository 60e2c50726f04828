#pragma once

#include "widgets/explore/loop_study.h"

#include <QWidget>

class QCheckBox;
class QPushButton;
class QStandardItemModel;

namespace dftlens {

class TableView;

/// Beside the register graph: the loop breakers' figures against those of the best layout of their size.
class LoopsPanel : public QWidget {
    Q_OBJECT

public:
    LoopsPanel();

    void start(std::shared_ptr<const Circuit> circuit, SearchRequest request);
    void clear();

    [[nodiscard]] bool hasStarted() const { return m_circuit != nullptr; }
    [[nodiscard]] bool wasCutShort() const { return hasStarted() && !m_job.isBusy() && !m_isComplete; }
    [[nodiscard]] const std::optional<LoopStudy>& study() const { return m_study; }
    [[nodiscard]] QCheckBox& selfLoops() const { return *m_selfLoops; }
    [[nodiscard]] TableView* table() const { return m_table; }
    BackgroundJob& job() { return m_job; }

signals:
    void changed();
    void layoutChosen(const dftlens::DftPlan& plan);

private:
    void showStudy();

    std::shared_ptr<const Circuit> m_circuit;
    Measure m_measure = Measure::Data;
    std::optional<LoopStudy> m_study;
    bool m_isComplete = false;
    QStandardItemModel* m_model;
    TableView* m_table;
    QCheckBox* m_selfLoops;
    QPushButton* m_applyClassical;
    QPushButton* m_applyRival;
    BackgroundJob m_job;
};

} // namespace dftlens
