#pragma once

// The engine has no fonts, so it estimates how wide a text is. The painter shrinks one that turns out wider.

#include "core/diagram/diagram.h"

namespace dftlens::layout {

constexpr int titleSize = 16;
constexpr int nameSize = 14;
constexpr int smallNameSize = 13;
constexpr int signalSize = 10;
constexpr int detailSize = 9;

int textWidth(std::string_view words, int size);

/// At most this many characters, with `…` for the outer scopes of a path, or else for the middle.
std::string elided(std::string_view words, std::size_t most);

struct LabelStyle {
    LabelRole role;
    int size;
    Alignment alignment = Alignment::Centre;
};

/// `anchor` is the middle of the label's left edge, its centre, or the middle of its right edge.
Label makeLabel(std::string_view words, LabelStyle style, Point anchor, PortId port = {});

} // namespace dftlens::layout
