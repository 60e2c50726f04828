#pragma once

#include "app/gui/document.h"
#include "app/gui/recovery.h"

namespace dftlens {

class MainWindow;

/// Sees that no work is lost: saves the project, asks before leaving it, and keeps a copy against a crash.
class ProjectKeeper : public QObject {
    Q_OBJECT

public:
    explicit ProjectKeeper(MainWindow& window);

    /// These ask where, if need be, and say whether the project was saved.
    bool save();
    bool saveAs();
    bool saveTo(const std::string& path);

    /// Asks what to do with unsaved work. False if the user wants to stay with it.
    bool mayLeave();
    /// Offers the newest work that a crash left behind, if there is any.
    void offerRecovery();

private:
    [[nodiscard]] Project currentProject() const;
    void keepCopy();
    void adoptRecovered();

    MainWindow& m_window;
    Document& m_document;
    RecoveryFile m_recovery;
    QTimer m_copyDelay;
    bool m_hasWarnedOfCopy = false;
};

} // namespace dftlens
