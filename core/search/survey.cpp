#include "core/scan/register_graph.h"
#include "core/search/methods.h"
#include "core/search/packing.h"

#include <cmath>
#include <set>

namespace dftlens {
namespace {

using Registers = std::vector<RegisterId>;

/// 1, 2, 3, 4, 6, 9, … and `most` itself.
std::vector<std::uint32_t> risingCounts(std::uint32_t most, double factor) {
    std::vector<std::uint32_t> counts;
    for (std::uint32_t count = 1; count < most;
         count = std::max(count + 1, static_cast<std::uint32_t>(count * factor))) {
        counts.push_back(count);
    }
    counts.push_back(most);
    return counts;
}

/// Takes registers out of a layout, always those that lose least for their area. Going down finds the
/// registers that only gain together, which going up cannot see.
class Elimination {
public:
    Elimination(const Quest& quest, std::vector<Registers> blocks, Trial start)
        : m_quest(quest), m_blocks(std::move(blocks)), m_current(std::move(start)) {}

    /// The most useful first.
    Registers rank(const Allowance& allowance) && {
        std::vector<Layout> layouts;
        layouts.reserve(m_blocks.size());
        for (const Registers& block : m_blocks) {
            layouts.push_back(withoutRegisters(m_current.layout, block));
        }
        const std::vector<Trial> trials = m_quest.ledger.rate(std::move(layouts));
        for (std::size_t block = 0; block < trials.size(); ++block) {
            m_byLoss.emplace(lossOf(block, trials[block]), block);
        }
        while (!m_byLoss.empty() && allowance.left() > 0) {
            removeSome();
        }
        for (const auto& [loss, block] : m_byLoss) {
            m_ranking.insert(m_ranking.end(), m_blocks[block].begin(), m_blocks[block].end());
        }
        std::ranges::reverse(m_ranking);
        return std::move(m_ranking);
    }

private:
    [[nodiscard]] double lossOf(std::size_t block, const Trial& without) const {
        constexpr double leastArea = 1e-6;
        return (m_current.figures.testability - without.figures.testability) /
               std::max(m_quest.space.areaOf({m_blocks[block]}), leastArea);
    }

    /// Bets that the next few losses are still what they were, and keeps the removals up to the first that is
    /// not.
    void removeSome() {
        constexpr std::size_t atOnce = 4;
        constexpr double slack = 0.2;
        std::vector<Layout> layouts;
        for (auto next = m_byLoss.begin(); next != m_byLoss.end() && layouts.size() < atOnce; ++next) {
            layouts.push_back(withoutRegisters(layouts.empty() ? m_current.layout : layouts.back(),
                                               m_blocks[next->second]));
        }
        for (Trial& trial : m_quest.ledger.rate(std::move(layouts))) {
            const std::size_t block = m_byLoss.extract(m_byLoss.begin()).value().second;
            const double loss = lossOf(block, trial);
            if (!m_byLoss.empty() && loss - slack * std::abs(loss) > m_byLoss.begin()->first) {
                m_byLoss.emplace(loss, block);
                return;
            }
            m_ranking.insert(m_ranking.end(), m_blocks[block].begin(), m_blocks[block].end());
            m_current = std::move(trial);
        }
    }

    const Quest& m_quest;
    std::vector<Registers> m_blocks;
    Trial m_current;
    std::set<std::pair<double, std::size_t>> m_byLoss;
    Registers m_ranking;
};

class Survey {
public:
    explicit Survey(const Quest& quest)
        : m_quest(quest), m_space(quest.space),
          m_mostChains(std::min(quest.bounds.chains, m_space.registers.size())) {}

    void run() {
        const bool coversFront = m_quest.ledger.setup().request.coversFront;
        std::vector<std::uint32_t> chainCounts{m_mostChains};
        if (coversFront || m_quest.goal.hasTarget()) {
            chainCounts = risingCounts(m_mostChains, m_quest.allowance.left() > 400 ? 1.7 : 4);
        }
        const std::vector<Registers> tiers = tiersByLoops();
        Registers byLoops;
        for (const Registers& tier : tiers) {
            byLoops.insert(byLoops.end(), tier.begin(), tier.end());
            tryPrefixes(byLoops, {static_cast<std::uint32_t>(byLoops.size())}, chainCounts);
        }
        const Registers ranking = rankByElimination(tiers, byLoops, m_quest.allowance.part(2));
        tryPrefixes(ranking, evenSteps(ranking, m_quest.allowance.left() / 3 / chainCounts.size()),
                    chainCounts);
        if (m_quest.goal.hasTarget()) {
            dropNeedless(m_quest.allowance.part(2));
        }
        searchGreedily({m_quest.ledger, m_space, m_quest.goal, m_quest.bounds, m_quest.least, m_quest.random,
                        m_quest.allowance.part(3)});
    }

private:
    /// The free registers: those that break the long loops, those that break the rest, and all others.
    [[nodiscard]] std::vector<Registers> tiersByLoops() const {
        constexpr std::uint64_t work = 5'000'000;
        const Ledger::Setup& setup = m_quest.ledger.setup();
        const bool isFree = setup.request.context.controls == Controls::Free;
        const RegisterGraph graph = buildRegisterGraph(
            *m_space.original, isFree ? Dependencies::Data : Dependencies::DataAndControls);
        std::vector<std::size_t> tierOf(graph.registers.size(), 2);
        for (const auto& [tier, selfLoops] :
             {std::pair(1U, SelfLoops::Counted), std::pair(0U, SelfLoops::Ignored)}) {
            for (const std::uint32_t node :
                 findLoopBreakers(graph.successors, selfLoops, setup.stop, work).nodes) {
                tierOf[node] = tier;
            }
        }
        std::vector<Registers> tiers(3);
        // Both number the registers in natural name order.
        for (const RegisterId id : m_space.withPinning(Pinning::Free)) {
            if (m_space.registers[id].bits <= m_quest.bounds.chainBits &&
                m_space.registers[id].area <= m_quest.bounds.area) {
                tiers[tierOf[id.index()]].push_back(id);
            }
        }
        return tiers;
    }

    /// Where there are too many registers to try each, neighbours by name go together.
    Registers rankByElimination(const std::vector<Registers>& tiers, const Registers& all,
                                const Allowance& allowance) {
        constexpr std::size_t layoutsPerBlock = 4;
        const std::size_t blockSize = 1 + all.size() * layoutsPerBlock / (allowance.left() + 1);
        std::vector<Registers> blocks;
        for (const Registers& tier : tiers) {
            for (std::size_t index = 0; index < tier.size(); ++index) {
                blocks.resize(blocks.size() + (index % blockSize == 0 ? 1 : 0));
                blocks.back().push_back(tier[index]);
            }
        }
        const Layout full =
            packEvenly(m_space, all, {.chains = std::max(m_mostChains, m_space.domainCount)}).value();
        std::vector<Trial> start = m_quest.ledger.rate({full});
        return start.empty()
                   ? all
                   : Elimination(m_quest, std::move(blocks), std::move(start.front())).rank(allowance);
    }

    /// About `most` lengths of prefixes, evenly spread over the area that the bounds allow.
    [[nodiscard]] std::vector<std::uint32_t> evenSteps(const Registers& ranking, std::size_t most) const {
        const double step =
            std::min(m_quest.bounds.area, m_space.areaOf({ranking})) / static_cast<double>(most + 1);
        std::vector<std::uint32_t> lengths;
        double area = 0;
        double lastArea = -step;
        for (std::uint32_t length = 1; length < ranking.size() && lengths.size() <= most; ++length) {
            area += m_space.registers[ranking[length - 1]].area;
            if (area >= lastArea + step && area <= m_quest.bounds.area &&
                length <= m_quest.bounds.registers) {
                lengths.push_back(length);
                lastArea = area;
            }
        }
        lengths.push_back(static_cast<std::uint32_t>(ranking.size()));
        return lengths;
    }

    void tryPrefixes(const Registers& ranking, const std::vector<std::uint32_t>& lengths,
                     const std::vector<std::uint32_t>& chainCounts) {
        Bounds bounds = m_quest.bounds;
        for (const std::uint32_t chains : chainCounts) {
            bounds.chains = chains;
            std::vector<Layout> layouts;
            for (const std::uint32_t length : lengths) {
                if (std::optional<Layout> layout =
                        packEvenly(m_space, std::span(ranking).first(length), bounds)) {
                    layouts.push_back(std::move(*layout));
                }
            }
            m_quest.ledger.rate(std::move(layouts));
        }
    }

    /// Takes from the best layout, the dearest first, every register that the goal can do without.
    void dropNeedless(const Allowance& allowance) {
        std::vector<Trial> best = m_quest.ledger.rate({m_quest.ledger.setup().archive.best().trial.layout});
        if (best.empty()) {
            return;
        }
        const IdVector<RegisterId, bool> isScanned = m_space.membersOf(best.front().layout);
        Registers members = m_space.withPinning(Pinning::Free);
        std::erase_if(members, [&](RegisterId id) { return !isScanned[id]; });
        std::ranges::stable_sort(members, std::greater(),
                                 [this](RegisterId id) { return m_space.registers[id].area; });
        for (auto id = members.begin(); id != members.end() && allowance.left() > 0; ++id) {
            std::vector<Trial> without = m_quest.ledger.rate({withoutRegisters(best.front().layout, {*id})});
            if (!without.empty() && m_quest.goal.prefers(without.front(), best.front())) {
                best = std::move(without);
            }
        }
    }

    const Quest& m_quest;
    const LayoutSpace& m_space;
    std::uint32_t m_mostChains;
};

} // namespace

void surveyLayouts(const Quest& quest) {
    Survey(quest).run();
}

} // namespace dftlens
