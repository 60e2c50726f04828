#include "core/search/methods.h"
#include "core/search/packing.h"

namespace dftlens {
namespace {

class GreedySearch {
public:
    explicit GreedySearch(const Quest& quest) : m_quest(quest) {
        for (const RegisterId id : quest.space.withPinning(Pinning::Free)) {
            m_candidates.push_back({id});
        }
        quest.random.shuffle(m_candidates);
    }

    void run() {
        // A large design cannot try every register at every step, so those that gained most last time go
        // first.
        const std::size_t atOnce =
            std::max<std::size_t>(8, m_quest.allowance.left() / (m_candidates.size() + 1));
        std::vector<Trial> start = m_quest.ledger.rate({m_quest.least});
        if (start.empty()) {
            return;
        }
        m_current = std::move(start.front());
        while (!m_quest.goal.isReachedBy(m_current.figures) && step(atOnce)) {
        }
    }

private:
    struct Candidate {
        RegisterId id;
        double gainForArea = std::numeric_limits<double>::infinity(); ///< When it was last tried.
    };

    bool step(std::size_t atOnce) {
        std::ranges::stable_sort(m_candidates, std::greater(), &Candidate::gainForArea);
        m_chosen = nullptr;
        // Registers that were never tried are tried now, as far as half the allowance goes.
        const Allowance forUntried = m_quest.allowance.part(2);
        for (std::size_t done = 0; done < m_candidates.size() && m_quest.allowance.left() > 0;
             done += atOnce) {
            const bool isUntried = m_candidates[done].gainForArea == Candidate().gainForArea;
            if (m_chosen != nullptr && (!isUntried || forUntried.left() == 0)) {
                break;
            }
            tryAll(std::span(m_candidates).subspan(done, std::min(atOnce, m_candidates.size() - done)));
        }
        if (m_chosen == nullptr) {
            return false;
        }
        m_current = std::move(m_next);
        m_candidates.erase(m_candidates.begin() + (m_chosen - m_candidates.data()));
        return true;
    }

    void tryAll(std::span<Candidate> candidates) {
        std::vector<Layout> layouts;
        std::vector<Candidate*> owners;
        for (Candidate& candidate : candidates) {
            candidate.gainForArea = -Candidate().gainForArea;
            for (Layout& layout : placesFor(candidate.id)) {
                layouts.push_back(std::move(layout));
                owners.push_back(&candidate);
            }
        }
        std::vector<Trial> trials = m_quest.ledger.rate(std::move(layouts));
        for (std::size_t index = 0; index < trials.size(); ++index) {
            constexpr double leastArea = 1e-6;
            const double gain = (trials[index].figures.testability - m_current.figures.testability) /
                                std::max(m_quest.space.registers[owners[index]->id].area, leastArea);
            if (gain > 0 && (m_chosen == nullptr || gain > m_chosen->gainForArea)) {
                m_chosen = owners[index];
                m_next = std::move(trials[index]);
            }
            owners[index]->gainForArea = std::max(owners[index]->gainForArea, gain);
        }
    }

    /// A chain of its own if one is allowed, else either end of the shortest.
    [[nodiscard]] std::vector<Layout> placesFor(RegisterId id) const {
        std::vector<Layout> layouts{m_current.layout};
        const std::size_t chain = shortestChainFor(m_quest.space, m_current.layout, id);
        if (m_current.layout.size() < m_quest.bounds.chains || chain == m_current.layout.size()) {
            layouts[0].push_back({id});
        } else {
            layouts[0][chain].insert(layouts[0][chain].begin(), id);
            layouts.push_back(withRegister(m_quest.space, m_current.layout, id));
        }
        std::erase_if(layouts,
                      [this](const Layout& layout) { return !m_quest.space.fits(layout, m_quest.bounds); });
        return layouts;
    }

    const Quest& m_quest;
    std::vector<Candidate> m_candidates;
    Trial m_current;
    Trial m_next;
    Candidate* m_chosen = nullptr;
};

} // namespace

void searchGreedily(const Quest& quest) {
    GreedySearch(quest).run();
}

} // namespace dftlens
