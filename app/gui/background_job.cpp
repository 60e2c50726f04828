#include "app/gui/background_job.h"

namespace dftlens {

BackgroundJob::~BackgroundJob() {
    stopAll();
}

void BackgroundJob::start(const QString& activity, Work work) {
    stopAll();
    const auto thread = m_threads.emplace(m_threads.end());
    *thread = std::jthread([this, thread, work = std::move(work)](const std::stop_token& stop) {
        Delivery delivery;
        try {
            delivery = work(stop);
        } catch (const std::bad_alloc&) {
            delivery = [this] { emit failed(tr("There is not enough memory for this circuit.")); };
        }
        QMetaObject::invokeMethod(
            this,
            [this, thread, stop, delivery = std::move(delivery)] {
                // Ending a thread object requests its stop, so ask first.
                const bool isWanted = !stop.stop_requested();
                m_threads.erase(thread);
                if (isWanted) {
                    m_isBusy = false;
                    if (delivery) {
                        delivery();
                    }
                    emit busyChanged();
                }
            },
            Qt::QueuedConnection);
    });
    m_isBusy = true;
    m_activity = activity;
    emit busyChanged();
}

void BackgroundJob::cancel() {
    stopAll();
    m_isBusy = false;
    emit busyChanged();
}

void BackgroundJob::stopAll() {
    for (std::jthread& thread : m_threads) {
        thread.request_stop();
    }
}

} // namespace dftlens
