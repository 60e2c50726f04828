#pragma once

#include <QObject>

#include <functional>
#include <list>
#include <thread>

namespace dftlens {

/// Runs work on another thread. A newer request stops an older one, whose result is dropped.
class BackgroundJob : public QObject {
    Q_OBJECT

public:
    /// Runs on the window's thread once the work is done.
    using Delivery = std::function<void()>;
    /// Must hold its own copy of all that it reads.
    using Work = std::function<Delivery(const std::stop_token&)>;

    using QObject::QObject;
    ~BackgroundJob() override;

    /// `activity` says what is going on, for the status bar.
    void start(const QString& activity, Work work);
    void cancel();

    [[nodiscard]] bool isBusy() const { return m_isBusy; }
    [[nodiscard]] const QString& activity() const { return m_activity; }

signals:
    void busyChanged();
    void failed(const QString& message);

private:
    void stopAll();

    std::list<std::jthread> m_threads;
    bool m_isBusy = false;
    QString m_activity;
};

} // namespace dftlens
