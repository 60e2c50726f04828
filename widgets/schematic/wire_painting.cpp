#include "widgets/schematic/canvas.h"
#include "widgets/schematic/qt_geometry.h"

#include <QPainterPath>

namespace dftlens {
namespace {

constexpr double bitWidth = 1.3;

template <class Visitor>
void forEachVisibleSegment(const Canvas& canvas, Visitor visit) {
    for (std::size_t index = 0; index < canvas.diagram().nets.size(); ++index) {
        const Net& net = canvas.diagram().nets[index];
        for (const SegmentId id : net.segments.ids()) {
            if (canvas.shows(net.segments[id].box())) {
                visit(net, net.segments[id], canvas.shading.looksOf(index)[id]);
            }
        }
    }
}

double widthOf(const Net& net, const SegmentLook& look) {
    return (net.isBus ? busWidth : bitWidth) + (look.emphasis == Emphasis::Path ? 0.8 : 0);
}

double fadeOf(const Canvas& canvas, const Net& net, const SegmentLook& look) {
    const bool isGrey = net.isGrey && look.shade.kind == Shade::Kind::Neutral;
    return std::max(canvas.fadeOf(look.emphasis != Emphasis::None), isGrey ? 0.3 : 0);
}

/// A scan wire that has no heat to show keeps the colour of scan.
bool isPlainScan(const Net& net, const SegmentLook& look) {
    return net.style == NetStyle::Scan && look.shade.kind == Shade::Kind::Neutral;
}

double arrowLength(const Net& net) {
    return net.isBus ? 7.5 : 5.5;
}

QPointF directionOf(const Segment& segment) {
    return (toQt(segment.to) - toQt(segment.from)) / distance(segment.from, segment.to);
}

void paintLine(const Canvas& canvas, const Net& net, const Segment& segment, const SegmentLook& look) {
    QLineF line(toQt(segment.from), toQt(segment.to));
    if (look.hasArrow && canvas.showsDetails()) {
        line.setP2(line.p2() - directionOf(segment) * (arrowLength(net) - 1));
    }
    const double fade = fadeOf(canvas, net, look);
    if (isPlainScan(net, look)) {
        canvas.painter.setPen(QPen(blend(canvas.theme().scan, canvas.theme().paper, fade), bitWidth));
        canvas.painter.drawLine(line);
    } else if (canvas.showsDetails()) {
        drawShadedLine(canvas.painter, line, look.shade, widthOf(net, look), canvas.theme(), fade);
    } else {
        canvas.painter.setPen(
            QPen(blend(colourOf(look.shade, canvas.theme()), canvas.theme().paper, std::max(fade, 0.35)), 0));
        canvas.painter.drawLine(line);
    }
}

void paintEnd(const Canvas& canvas, const Net& net, const Segment& segment, const SegmentLook& look) {
    if (!look.hasArrow && look.branches < 2) {
        return;
    }
    const QPointF end = toQt(segment.to);
    canvas.painter.setPen(Qt::NoPen);
    const QColor colour = isPlainScan(net, look) ? canvas.theme().scan : colourOf(look.shade, canvas.theme());
    canvas.painter.setBrush(blend(colour, canvas.theme().paper, fadeOf(canvas, net, look)));
    if (look.hasArrow) {
        const QPointF back = -directionOf(segment) * arrowLength(net);
        const QPointF wing = QPointF(back.y(), -back.x()) * 0.52;
        canvas.painter.drawPolygon(QPolygonF({end, end + back + wing, end + back - wing}));
    } else {
        const double radius = widthOf(net, look) / 2 + 2.1;
        canvas.painter.drawEllipse(end, radius, radius);
    }
}

/// Into the symbol from a pin.
QPointF inwards(const Pin& pin) {
    switch (pin.side) {
    case Side::Left:
        return {1, 0};
    case Side::Right:
        return {-1, 0};
    case Side::Top:
        return {0, 1};
    default:
        return {0, -1};
    }
}

} // namespace

QPen glowPen(Emphasis emphasis, const Theme& theme) {
    // Opaque colours, so that segments do not darken where they meet.
    const bool isPath = emphasis == Emphasis::Path;
    return {isPath ? blend(theme.accent, theme.paper, 0.58) : theme.condition, isPath ? 11.0 : 7.0,
            Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin};
}

void paintGlow(const Canvas& canvas) {
    const QPen scanPen(
        blend(canvas.theme().scan, canvas.theme().paper, 1 - 0.27 * (1 - canvas.fadeOf(false))), 4.5,
        Qt::SolidLine, Qt::RoundCap);
    for (const Emphasis emphasis : {Emphasis::None, Emphasis::Condition, Emphasis::Path}) {
        canvas.painter.setPen(emphasis == Emphasis::None ? scanPen : glowPen(emphasis, canvas.theme()));
        forEachVisibleSegment(canvas, [&](const Net& net, const Segment& segment, const SegmentLook& look) {
            if (look.emphasis == emphasis && (emphasis != Emphasis::None || net.style == NetStyle::Scan)) {
                canvas.painter.drawLine(toQt(segment.from), toQt(segment.to));
            }
        });
    }
}

void paintWires(const Canvas& canvas) {
    for (const bool isLit : {false, true}) {
        forEachVisibleSegment(canvas, [&](const Net& net, const Segment& segment, const SegmentLook& look) {
            if ((look.emphasis != Emphasis::None) == isLit) {
                paintLine(canvas, net, segment, look);
            }
        });
    }
    if (!canvas.showsDetails()) {
        return;
    }
    forEachVisibleSegment(canvas, [&](const Net& net, const Segment& segment, const SegmentLook& look) {
        paintEnd(canvas, net, segment, look);
    });
    canvas.painter.setPen(QPen(canvas.faded(canvas.theme().ink, {}), 1.1));
    for (const Point slash : canvas.diagram().slashes) {
        if (canvas.shows(Box::around(slash, slash))) {
            canvas.painter.drawLine(toQt(slash) + QPointF(-3, 4.5), toQt(slash) + QPointF(3, -4.5));
        }
    }
}

void paintPassages(const Canvas& canvas) {
    for (const Passage& passage : canvas.shading.passages()) {
        const QPointF from = toQt(passage.from->at);
        const QPointF to = toQt(passage.to->at);
        const double bend = std::min(18.0, QLineF(from, to).length() / 2);
        QPainterPath path(from);
        path.cubicTo(from + inwards(*passage.from) * bend, to + inwards(*passage.to) * bend, to);
        QPen pen = glowPen(passage.emphasis, canvas.theme());
        pen.setCapStyle(Qt::FlatCap);
        pen.setWidthF(pen.widthF() - 2);
        canvas.painter.strokePath(path, pen);
    }
}

} // namespace dftlens
