#pragma once

#include "core/diagram/diagram.h"

#include <QPainterPath>

namespace dftlens {

QPainterPath outlineOf(const Symbol& symbol);

/// Strokes that go with the outline and are not filled; empty for most shapes.
QPainterPath ornamentOf(const Symbol& symbol);

} // namespace dftlens
