#include "core/search/layout_edits.h"
#include "core/search/methods.h"

#include <cmath>

namespace dftlens {

// Several walkers step side by side, which gives the threads a batch to share.
void searchByAnnealing(const Quest& quest) {
    constexpr std::size_t walkerCount = 8;
    constexpr double coolingInAll = 1e-3;
    LayoutEditor editor(quest.space, quest.bounds, quest.random);
    std::vector<Layout> layouts;
    while (layouts.size() < walkerCount) {
        layouts.push_back(editor.anyLayout(quest.least));
    }
    std::vector<Trial> walkers = quest.ledger.rate(std::move(layouts));
    // At first a walker often gives up what one register is worth on average.
    const double hottest = 0.5 / (1 + quest.space.registers.size());
    while (quest.allowance.left() > 0) {
        const double temperature = hottest * std::pow(coolingInAll, 1 - quest.allowance.shareLeft());
        layouts.clear();
        for (const Trial& walker : walkers) {
            layouts.push_back(editor.mutated(walker.layout));
        }
        std::vector<Trial> steps = quest.ledger.rate(std::move(layouts));
        for (std::size_t index = 0; index < steps.size(); ++index) {
            const double merit = quest.goal.meritOf(walkers[index]);
            const double loss = merit - quest.goal.meritOf(steps[index]);
            if (loss <= 0 || quest.random.chance(std::exp(-loss / (merit * temperature)))) {
                walkers[index] = std::move(steps[index]);
            }
        }
    }
}

} // namespace dftlens
