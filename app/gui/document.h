#pragma once

#include "core/flow/analysis.h"
#include "core/flow/design.h"
#include "core/flow/ranking.h"
#include "widgets/panels/background_job.h"

#include <QFileSystemWatcher>
#include <QTimer>

namespace dftlens {

/// The open design and all that was computed from it. It is replaced as a whole, and only on success.
struct Results {
    OpenRequest request;
    Design design;
    std::shared_ptr<const Analysis> analysis;
    Measure measure = Measure::Data;
    std::shared_ptr<const std::vector<RankedPort>> ranked;

    [[nodiscard]] MarkedCircuit marked() const { return analysis->by(measure); }
};

/// What the window's views share: the results, the choices that shape them, and the selection.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);

    void open(const OpenRequest& request);
    void reload();
    void setControls(Controls controls);
    void setMeasure(Measure measure);
    void select(PortId port);
    /// Gives up whatever is being computed, and goes back to the choices that the results have.
    void cancel();

    [[nodiscard]] bool isOpen() const { return m_results.analysis != nullptr; }
    [[nodiscard]] const Results& results() const { return m_results; }
    [[nodiscard]] Controls controls() const { return m_controls; }
    [[nodiscard]] Measure measure() const { return m_measure; }
    [[nodiscard]] PortId selection() const { return m_selection; }
    /// The latest that the user asked for, even if it failed.
    [[nodiscard]] const OpenRequest& lastRequest() const { return m_lastRequest; }
    BackgroundJob& job() { return m_job; }

signals:
    /// `isOtherDesign` is false when the same files were read or analysed again.
    void resultsChanged(bool isOtherDesign);
    void choicesChanged();
    void selectionChanged();
    /// After every attempt to read files, even with nothing to report.
    void filesRead(const dftlens::Diagnostics& diagnostics);

private:
    /// Computes what `draft` lacks, reading its files if it has no design.
    void compute(Results draft);
    void recompute();
    void adopt(Results results);
    void watchFiles();

    Results m_results;
    Results m_draft; ///< What the running job started from.
    OpenRequest m_lastRequest;
    Controls m_controls = Controls::Free;
    Measure m_measure = Measure::Data;
    PortId m_selection;
    QFileSystemWatcher m_watcher;
    QTimer m_reloadDelay;
    BackgroundJob m_job;
};

} // namespace dftlens
