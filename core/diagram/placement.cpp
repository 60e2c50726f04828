#include "core/diagram/placement.h"

#include "core/diagram/linear_placer.h"

#include <utility>

namespace dftlens::layout {
namespace {

constexpr int slotGap = 6;
constexpr int heightWeight = 8;

struct Blocks {
    IdVector<SlotId, LinearPlacer::Variable> of;
    std::uint32_t count = 0;
};

/// A wire that passes several columns moves as one rigid block, unless it crosses another such wire.
Blocks findBlocks(const Layers& layers, const Order& order) {
    IdVector<SlotId, int> places(layers.slots.size());
    for (const std::vector<SlotId>& column : order) {
        for (std::size_t place = 0; place < column.size(); ++place) {
            places[column[place]] = static_cast<int>(place);
        }
    }
    constexpr LinearPlacer::Variable none = ~0U;
    Blocks blocks{IdVector<SlotId, LinearPlacer::Variable>(layers.slots.size(), none)};
    for (const std::vector<SlotId>& column : order) {
        int lowestTaken = -1;
        for (const SlotId slot : column) {
            if (blocks.of[slot] == none) {
                blocks.of[slot] = blocks.count++;
            }
            if (const SlotId next = layers.slots[slot].next; next.isValid() && places[next] > lowestTaken) {
                blocks.of[next] = blocks.of[slot];
                lowestTaken = places[next];
            }
        }
    }
    return blocks;
}

} // namespace

Heights placeSlots(const Layers& layers, const Order& order) {
    const Blocks blocks = findBlocks(layers, order);
    LinearPlacer placer(blocks.count);
    const LinearPlacer::Variable ceiling = placer.addVariable();
    const LinearPlacer::Variable floor = placer.addVariable();
    placer.pull(ceiling, floor, 0, heightWeight);

    // Wires that run side by side would repeat one demand in every column.
    std::vector<LinearPlacer::Variable> lastAbove(blocks.count, floor);
    for (const std::vector<SlotId>& column : order) {
        LinearPlacer::Variable above = ceiling;
        int bottom = 0;
        for (const SlotId id : column) {
            const Slot& slot = layers.slots[id];
            const LinearPlacer::Variable block = blocks.of[id];
            if (std::exchange(lastAbove[block], above) != above) {
                placer.separate(above, block, roundedUp(bottom + slotGap - slot.top));
            }
            above = block;
            bottom = slot.bottom;
        }
        placer.separate(above, floor, roundedUp(bottom));
    }
    for (const Tie& tie : layers.ties) {
        placer.pull(blocks.of[tie.from.slot], blocks.of[tie.to.slot], tie.from.offset - tie.to.offset,
                    tie.weight);
    }

    const std::vector<int> values = std::move(placer).solve();
    Heights heights;
    heights.reserve(layers.slots.size());
    for (const LinearPlacer::Variable block : blocks.of) {
        heights.add(values[block] - values[ceiling]);
    }
    return heights;
}

} // namespace dftlens::layout
