#pragma once

#include "core/search/evaluator.h"

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <thread>

namespace dftlens {

/// Threads that share a list of jobs, each with an evaluator of its own. The caller's thread is one of them.
class EvaluatorPool {
public:
    using Job = std::function<void(LayoutEvaluator& evaluator, std::size_t index)>;

    /// 0 threads means all cores.
    EvaluatorPool(LayoutEvaluator evaluator, std::uint32_t threads);

    /// Returns when the job has run for every index below `count`, and passes on what it throws.
    void run(std::size_t count, const Job& job);

    LayoutEvaluator& own() { return m_evaluators.front(); }
    [[nodiscard]] std::size_t threadCount() const { return m_evaluators.size(); }

private:
    void serve(const std::stop_token& stop, LayoutEvaluator& evaluator);
    void work(LayoutEvaluator& evaluator);

    std::vector<LayoutEvaluator> m_evaluators;
    std::mutex m_mutex;
    std::condition_variable_any m_started;
    std::condition_variable m_finished;
    const Job* m_job = nullptr;
    std::size_t m_count = 0;
    std::atomic<std::size_t> m_next = 0;
    std::size_t m_busyThreads = 0;
    std::exception_ptr m_failure;
    std::vector<std::jthread> m_threads; ///< Last, so that they end first.
};

} // namespace dftlens
