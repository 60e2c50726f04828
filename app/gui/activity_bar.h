#pragma once

#include "widgets/panels/background_job.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QProgressBar;

namespace dftlens {

/// Shows what runs in the background, with a button to cancel it. Short jobs never make it appear.
class ActivityBar : public QWidget {
    Q_OBJECT

public:
    ActivityBar();

    /// A job with no activity text is waited for, but not shown.
    void watch(BackgroundJob& job);
    [[nodiscard]] bool isIdle() const;
    void cancelAll();

signals:
    void cancelRequested();

    void jobFailed(const QString& message);

private:
    void refresh();

    std::vector<BackgroundJob*> m_jobs;
    QLabel* m_activity;
    QProgressBar* m_progress;
    QTimer m_delay;
};

} // namespace dftlens
