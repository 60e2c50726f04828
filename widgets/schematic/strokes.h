#pragma once

// How heat looks as lines and fills, for the picture and its legend alike.

#include "widgets/schematic/shading.h"

#include <QPainter>

namespace dftlens {

constexpr double busWidth = 2.4;

QColor colourOf(const Shade& shade, const Theme& theme);

/// Solid where marked, dashed where not, and in alternating colours where partly. `fade` moves the colours
/// towards the paper's.
void drawShadedLine(QPainter& painter, const QLineF& line, const Shade& shade, double width,
                    const Theme& theme, double fade = 0);

/// Slanted lines inside a shape. They are real lines, since Qt's brush patterns blur in SVG and PDF.
void drawHatching(QPainter& painter, const QPainterPath& shape, const QColor& colour, double pitch,
                  double width);

/// Text that is centred vertically in its box, and shrunk if it is too wide.
void drawFittedText(QPainter& painter, const QRectF& box, const QString& text, const QFont& font,
                    Alignment alignment);

/// The application's font, unhinted so that text keeps its width at every zoom.
QFont pictureFont(int pixelSize, bool isBold = false);

} // namespace dftlens
