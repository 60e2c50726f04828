#pragma once

#include "core/diagram/layers.h"

namespace dftlens::layout {

/// For each slot, the y of its origin, on the grid.
using Heights = IdVector<SlotId, int>;

/// Keeps the order, and makes the wires as straight and the picture as low as it allows.
Heights placeSlots(const Layers& layers, const Order& order);

} // namespace dftlens::layout
