#include "core/search/layout_edits.h"
#include "core/search/methods.h"

namespace dftlens {
namespace {

/// The best first, and each layout once.
void keepFittest(std::vector<Trial>& population, std::size_t size, const Goal& goal) {
    std::ranges::stable_sort(population, [&](const Trial& a, const Trial& b) { return goal.prefers(a, b); });
    const auto twins = std::ranges::unique(population, {}, &Trial::layout);
    population.erase(twins.begin(), twins.end());
    population.resize(std::min(population.size(), size));
}

} // namespace

void searchGenetically(const Quest& quest) {
    const std::size_t size = std::clamp<std::size_t>(quest.allowance.left() / 40, 8, 64);
    LayoutEditor editor(quest.space, quest.bounds, quest.random);
    std::vector<Layout> layouts;
    while (layouts.size() < size) {
        layouts.push_back(editor.anyLayout(quest.least));
    }
    std::vector<Trial> population = quest.ledger.rate(std::move(layouts));
    const auto winnerOfTwo = [&]() -> const Layout& {
        const std::uint32_t first = quest.random.below(population.size());
        return population[std::min(first, quest.random.below(population.size()))].layout;
    };
    while (quest.allowance.left() > 0) {
        keepFittest(population, size, quest.goal);
        layouts.clear();
        while (layouts.size() < size) {
            Layout child = winnerOfTwo();
            if (quest.random.chance(0.7)) {
                child = editor.crossed(child, winnerOfTwo());
            }
            layouts.push_back(editor.mutated(child, quest.random.below(3)));
        }
        std::ranges::move(quest.ledger.rate(std::move(layouts)), std::back_inserter(population));
    }
}

} // namespace dftlens
