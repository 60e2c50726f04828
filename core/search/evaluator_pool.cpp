#include "core/search/evaluator_pool.h"

#include <utility>

namespace dftlens {

EvaluatorPool::EvaluatorPool(LayoutEvaluator evaluator, std::uint32_t threads) {
    // Every thread has a copy of the graph, and together they must not fill the memory.
    constexpr std::uint64_t mostSizeInAll = 20'000'000;
    constexpr std::uint64_t mostThreads = 64;
    const std::uint64_t wanted = threads > 0 ? threads : std::thread::hardware_concurrency();
    const std::uint64_t count =
        std::max<std::uint64_t>(1, std::min({wanted, mostThreads, mostSizeInAll / evaluator.size()}));
    m_evaluators.reserve(count);
    m_evaluators.push_back(std::move(evaluator));
    while (m_evaluators.size() < count) {
        LayoutEvaluator& copy = m_evaluators.emplace_back(own());
        m_threads.emplace_back([this, &copy](const std::stop_token& stop) { serve(stop, copy); });
    }
}

void EvaluatorPool::run(std::size_t count, const Job& job) {
    std::unique_lock lock(m_mutex);
    m_job = &job;
    m_count = count;
    m_next = 0;
    lock.unlock();
    if (count > 1) {
        m_started.notify_all();
    }
    work(own());
    lock.lock();
    m_finished.wait(lock, [this] { return m_busyThreads == 0; });
    if (m_failure) {
        std::rethrow_exception(std::exchange(m_failure, nullptr));
    }
}

void EvaluatorPool::serve(const std::stop_token& stop, LayoutEvaluator& evaluator) {
    std::unique_lock lock(m_mutex);
    while (m_started.wait(lock, stop, [this] { return m_next < m_count; })) {
        ++m_busyThreads;
        lock.unlock();
        work(evaluator);
        lock.lock();
        --m_busyThreads;
        m_finished.notify_one();
    }
}

void EvaluatorPool::work(LayoutEvaluator& evaluator) {
    try {
        for (std::size_t index = m_next++; index < m_count; index = m_next++) {
            (*m_job)(evaluator, index);
        }
    } catch (...) {
        const std::scoped_lock lock(m_mutex);
        m_failure = std::current_exception();
        m_next = m_count;
    }
}

} // namespace dftlens
