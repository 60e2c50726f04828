#include "widgets/schematic/strokes.h"

#include <QGuiApplication>
#include <QPainterPath>

namespace dftlens {

QColor colourOf(const Shade& shade, const Theme& theme) {
    switch (shade.kind) {
    case Shade::Kind::Neutral:
        return theme.neutral;
    case Shade::Kind::NoMark:
        return theme.noMark;
    default:
        return theme.heat(shade.level);
    }
}

void drawShadedLine(QPainter& painter, const QLineF& line, const Shade& shade, double width,
                    const Theme& theme, double fade) {
    const bool isUnmarked = shade.kind == Shade::Kind::NoMark;
    const bool hasDashes = isUnmarked || shade.kind == Shade::Kind::Partly;
    // A circuit may have no mark anywhere, and thinner lines then keep it calm.
    width *= isUnmarked ? 0.8 : 1;
    // A pale line under the dashes keeps corners and crossings easy to follow.
    const QColor ground = blend(colourOf(shade, theme), theme.paper, isUnmarked ? 0.8 : 0);
    painter.setPen(QPen(blend(ground, theme.paper, fade), width, Qt::SolidLine, Qt::RoundCap));
    painter.drawLine(line);
    if (hasDashes) {

        QPen dashes(blend(theme.noMark, theme.paper, fade), width, Qt::CustomDashLine, Qt::FlatCap);
        dashes.setDashPattern(isUnmarked ? QList{8 / width, 3.5 / width} : QList{5 / width, 8 / width});
        painter.setPen(dashes);
        painter.drawLine(line);
    }
}

void drawHatching(QPainter& painter, const QPainterPath& shape, const QColor& colour, double pitch,
                  double width) {
    // Qt's SVG writer cannot clip, so each line is cut where it meets the outline.
    const QPolygonF outline = shape.toFillPolygon();
    const QRectF box = shape.boundingRect();
    const auto diagonalOf = [](QPointF point) { return point.x() + point.y(); };
    const double first = diagonalOf(box.topLeft()) + pitch / 2;
    const int count = qRound((box.width() + box.height()) / pitch);
    QList<QLineF> lines;
    for (int line = 0; line < count; ++line) {
        const double diagonal = first + line * pitch;
        QList<QPointF> cuts;
        for (qsizetype corner = 1; corner < outline.size(); ++corner) {
            const double before = diagonalOf(outline[corner - 1]) - diagonal;
            const double after = diagonalOf(outline[corner]) - diagonal;
            if ((before < 0) != (after < 0)) {
                cuts << QLineF(outline[corner - 1], outline[corner]).pointAt(before / (before - after));
            }
        }
        std::sort(cuts.begin(), cuts.end(), [](QPointF a, QPointF b) { return a.x() < b.x(); });
        for (qsizetype cut = 1; cut < cuts.size(); cut += 2) {
            lines << QLineF(cuts[cut - 1], cuts[cut]);
        }
    }
    painter.setPen(QPen(colour, width, Qt::SolidLine, Qt::FlatCap));
    painter.drawLines(lines);
}

void drawFittedText(QPainter& painter, const QRectF& box, const QString& text, const QFont& font,
                    Alignment alignment) {
    const QFontMetricsF metrics(font);
    const double width = metrics.horizontalAdvance(text);
    const double scale = std::min(1.0, box.width() / std::max(width, 1.0));
    const QPointF start(box.left() + (box.width() - width * scale) * static_cast<int>(alignment) / 2,
                        box.center().y() + metrics.capHeight() * scale / 2);
    const QTransform before = painter.transform();
    painter.setFont(font);
    painter.setTransform(QTransform(before).translate(start.x(), start.y()).scale(scale, scale));
    painter.drawText(QPointF(), text);
    painter.setTransform(before);
}

QFont pictureFont(int pixelSize, bool isBold) {
    QFont font = QGuiApplication::font();
    font.setPixelSize(pixelSize);
    font.setBold(isBold);
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

} // namespace dftlens
