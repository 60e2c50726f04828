#include "core/search/layout_edits.h"
#include "core/search/methods.h"

namespace dftlens {
namespace {

Layout bestKnown(const Quest& quest) {
    const Archive& archive = quest.ledger.setup().archive;
    const Trial* best = nullptr;
    const auto consider = [&](const Archive::Entry& entry) {
        if ((best == nullptr || quest.goal.prefers(entry.trial, *best)) &&
            quest.space.fits(entry.trial.layout, quest.bounds)) {
            best = &entry.trial;
        }
    };
    consider(archive.best());
    std::ranges::for_each(archive.front(), consider);
    return best != nullptr ? best->layout : quest.least;
}

/// Moves to the best of a few neighbours, until many in a row have brought nothing.
void climb(const Quest& quest, LayoutEditor& editor, Trial& current) {
    constexpr std::uint32_t atOnce = 8;
    const std::uint64_t registers = quest.space.registers.size();
    const std::uint64_t patience = 4 * registers * (1 + registersIn(current.layout));
    for (std::uint64_t fruitless = 0; fruitless < patience && quest.allowance.left() > 0;
         fruitless += atOnce) {
        std::vector<Layout> neighbours;
        while (neighbours.size() < atOnce) {
            neighbours.push_back(editor.mutated(current.layout, quest.random.chance(0.2) ? 2 : 1));
        }
        for (Trial& trial : quest.ledger.rate(std::move(neighbours))) {
            if (quest.goal.prefers(trial, current)) {
                current = std::move(trial);
                fruitless = 0;
            }
        }
    }
}

} // namespace

void improveLocally(const Quest& quest) {
    LayoutEditor editor(quest.space, quest.bounds, quest.random);
    std::optional<Trial> best;
    while (quest.allowance.left() > 0) {
        Layout start = !best                      ? bestKnown(quest)
                       : quest.random.chance(0.3) ? editor.anyLayout(best->layout)
                                                  : editor.mutated(best->layout, quest.random.between(3, 6));
        for (Trial& trial : quest.ledger.rate({std::move(start)})) {
            climb(quest, editor, trial);
            if (!best || quest.goal.prefers(trial, *best)) {
                best = std::move(trial);
            }
        }
    }
}

} // namespace dftlens
