#pragma once

#include "core/search/archive.h"
#include "core/search/evaluator_pool.h"

#include <unordered_map>

namespace dftlens {

/// Every layout that a search tries passes through here. It marks batches on all threads, but enters them in
/// their order, so that the number of threads changes nothing.
class Ledger {
public:
    struct Setup {
        const LayoutSpace& space;
        Bounds limits; ///< Layouts outside them may be tried, but stay out of the archive.
        const SearchRequest& request;
        Archive& archive;
        std::stop_token stop;
        std::function<void()> onProgress; ///< Called between batches.
    };

    explicit Ledger(Setup setup);

    /// The trials in the order of their layouts; fewer if the search is stopped. Repeats are not marked
    /// again.
    std::vector<Trial> rate(std::vector<Layout> layouts);
    /// The same for layouts that never come again.
    void rateOnce(std::vector<Layout> layouts);
    /// Rates a layout within the limits even after a stop, so that the archive is never empty.
    void begin(Layout layout);
    /// Gives the archive's best and front their figures on the other scale.
    void completeArchive();

    /// Layouts marked, and a little for each repeat, so that a search with nothing new to try still ends.
    [[nodiscard]] std::uint64_t spent() const { return m_marked + m_repeats / repeatsPerLayout; }
    [[nodiscard]] bool isStopped() const { return m_setup.stop.stop_requested(); }
    [[nodiscard]] const Setup& setup() const { return m_setup; }
    LayoutEvaluator& evaluator() { return m_pool.own(); }

private:
    static constexpr std::uint64_t repeatsPerLayout = 16;

    /// Returns how many were marked before a stop.
    std::size_t mark(std::span<Trial> trials);
    void enter(Trial& trial);

    Setup m_setup;
    EvaluatorPool m_pool;
    std::unordered_map<std::uint64_t, Figures> m_known; ///< By the layout's hash.
    std::uint64_t m_marked = 0;
    std::uint64_t m_repeats = 0;
};

/// A part of a search's budget.
class Allowance {
public:
    Allowance(const Ledger& ledger, std::uint64_t layouts)
        : m_ledger(ledger), m_start(ledger.spent()), m_layouts(layouts) {}

    [[nodiscard]] std::uint64_t left() const {
        return m_ledger.isStopped() ? 0 : m_layouts - std::min(m_layouts, m_ledger.spent() - m_start);
    }
    [[nodiscard]] double shareLeft() const {
        return static_cast<double>(left()) / static_cast<double>(std::max<std::uint64_t>(m_layouts, 1));
    }
    /// One in so many of what is left.
    [[nodiscard]] Allowance part(std::uint64_t parts) const { return {m_ledger, left() / parts}; }

private:
    const Ledger& m_ledger;
    std::uint64_t m_start;
    std::uint64_t m_layouts;
};

} // namespace dftlens
