#pragma once

// Small widgets that the explorer's panels share.

#include <QLabel>
#include <QPushButton>

namespace dftlens {

QPushButton* namedButton(const char* name, const QString& text);

/// Plain text that wraps, can be copied, and never widens its panel.
QLabel* wrappingLabel(const char* name, const char* styleRole = nullptr);

constexpr qsizetype longestTooltip = 4000;

/// Cut to what a label or a tooltip can show.
QString abridged(const QString& text, qsizetype longest);

} // namespace dftlens
