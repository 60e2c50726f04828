#include "app/gui/document.h"

#include "app/common/child_process.h"
#include "core/netlist/lookup.h"

#include <QFileInfo>

namespace dftlens {

Document::Document(QObject* parent) : QObject(parent) {
    // Editors save in several steps.
    constexpr int settlingMilliseconds = 200;
    m_reloadDelay.setSingleShot(true);
    m_reloadDelay.setInterval(settlingMilliseconds);
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, &m_reloadDelay, qOverload<>(&QTimer::start));
    connect(&m_reloadDelay, &QTimer::timeout, this, [this] {
        // A save must not overtake other files that the user is opening.
        if (!m_job.isBusy() || m_draft.request.paths == m_results.request.paths) {
            reload();
        }
    });
}

void Document::open(const OpenRequest& request) {
    m_lastRequest = request;
    compute({request});
}

void Document::reload() {
    if (isOpen()) {
        open(m_results.request);
    }
}

void Document::setControls(Controls controls) {
    if (std::exchange(m_controls, controls) != controls) {
        recompute();
    }
}

void Document::setMeasure(Measure measure) {
    if (std::exchange(m_measure, measure) != measure) {
        recompute();
    }
}

void Document::recompute() {
    emit choicesChanged();
    if (m_job.isBusy() || isOpen()) {
        compute(m_job.isBusy() ? m_draft : m_results);
    }
}

void Document::cancel() {
    m_job.cancel();
    if (isOpen()) {
        m_controls = m_results.analysis->graph.controls;
        m_measure = m_results.measure;
        emit choicesChanged();
    }
}

void Document::select(PortId port) {
    if (std::exchange(m_selection, port) != port) {
        emit selectionChanged();
    }
}

void Document::compute(Results draft) {
    m_draft = draft;
    draft.measure = m_measure;
    const bool readsFiles = !draft.design.circuit;
    const QString name = draft.request.paths.empty()
                             ? QString()
                             : QFileInfo(QString::fromStdString(draft.request.paths.front())).fileName();
    m_job.start(readsFiles ? tr("Opening %1…").arg(name) : tr("Analysing…"),
                [this, draft, readsFiles,
                 controls = m_controls](const std::stop_token& stop) mutable -> BackgroundJob::Delivery {
                    Diagnostics diagnostics;
                    if (readsFiles) {
                        std::optional<Design> design =
                            openDesign(draft.request, runChildProcess, stop, diagnostics);
                        if (!design) {
                            return [this, diagnostics] {
                                cancel();
                                watchFiles();
                                emit filesRead(diagnostics);
                            };
                        }
                        draft.design = std::move(*design);
                    }
                    if (!draft.analysis || draft.analysis->circuit != draft.design.circuit ||
                        draft.analysis->graph.controls != controls) {
                        draft.analysis =
                            analyze(draft.design.circuit, {controls, Tracing::On, Tracing::On}, stop);
                    }
                    if (stop.stop_requested()) {
                        return {};
                    }
                    draft.ranked = std::make_shared<const std::vector<RankedPort>>(rankPorts(draft.marked()));
                    return [this, draft, diagnostics, readsFiles] {
                        if (readsFiles) {
                            emit filesRead(diagnostics);
                        }
                        adopt(draft);
                    };
                });
}

void Document::adopt(Results results) {
    const bool isOtherDesign = !isOpen() || results.request.paths != m_results.request.paths ||
                               results.design.original->name() != m_results.design.original->name();
    if (isOtherDesign) {
        m_selection = {};
    } else if (m_selection.isValid() && results.design.circuit != m_results.design.circuit) {
        m_selection = NameLookup(*results.design.circuit).port(m_results.design.circuit->nameOf(m_selection));
    }
    m_results = std::move(results);
    m_draft = {};
    watchFiles();
    emit resultsChanged(isOtherDesign);
}

// A file that an editor replaces is a new file, so the watch is renewed after every read.
void Document::watchFiles() {
    if (!m_watcher.files().isEmpty()) {
        m_watcher.removePaths(m_watcher.files());
    }
    if (!isOpen()) {
        return;
    }
    std::vector<std::string> paths = m_results.request.paths;
    for (const FileId file : m_results.design.original->files()) {
        paths.push_back((*m_results.design.original)[file]);
    }
    for (const std::string& path : paths) {
        if (QFileInfo::exists(QString::fromStdString(path))) {
            m_watcher.addPath(QString::fromStdString(path));
        }
    }
}

} // namespace dftlens
