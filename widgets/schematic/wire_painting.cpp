#include "widgets/schematic/easel.h"
#include "widgets/schematic/qt_geometry.h"

#include <QPainterPath>

namespace dftlens {
namespace {

constexpr double bitWidth = 1.3;

template <class Visitor>
void forEachVisibleSegment(const Easel& easel, Visitor visit) {
    for (std::size_t index = 0; index < easel.diagram().nets.size(); ++index) {
        const Net& net = easel.diagram().nets[index];
        for (const SegmentId id : net.segments.ids()) {
            if (easel.shows(net.segments[id].box())) {
                visit(net, net.segments[id], easel.shading.looksOf(index)[id]);
            }
        }
    }
}

double widthOf(const Net& net, const SegmentLook& look) {
    return (net.isBus ? busWidth : bitWidth) + (look.emphasis == Emphasis::Path ? 0.8 : 0);
}

double fadeOf(const Easel& easel, const Net& net, const SegmentLook& look) {
    const bool isGrey = net.isGrey && look.shade.kind == Shade::Kind::Neutral;
    return std::max(easel.fadeOf(look.emphasis != Emphasis::None), isGrey ? 0.3 : 0);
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

void paintLine(const Easel& easel, const Net& net, const Segment& segment, const SegmentLook& look) {
    QLineF line(toQt(segment.from), toQt(segment.to));
    if (look.hasArrow && easel.showsDetails()) {
        line.setP2(line.p2() - directionOf(segment) * (arrowLength(net) - 1));
    }
    const double fade = fadeOf(easel, net, look);
    if (isPlainScan(net, look)) {
        easel.painter.setPen(QPen(blend(easel.theme().scan, easel.theme().paper, fade), bitWidth));
        easel.painter.drawLine(line);
    } else if (easel.showsDetails()) {
        drawShadedLine(easel.painter, line, look.shade, widthOf(net, look), easel.theme(), fade);
    } else {
        easel.painter.setPen(
            QPen(blend(colourOf(look.shade, easel.theme()), easel.theme().paper, std::max(fade, 0.35)), 0));
        easel.painter.drawLine(line);
    }
}

void paintEnd(const Easel& easel, const Net& net, const Segment& segment, const SegmentLook& look) {
    if (!look.hasArrow && look.branches < 2) {
        return;
    }
    const QPointF end = toQt(segment.to);
    easel.painter.setPen(Qt::NoPen);
    const QColor colour = isPlainScan(net, look) ? easel.theme().scan : colourOf(look.shade, easel.theme());
    easel.painter.setBrush(blend(colour, easel.theme().paper, fadeOf(easel, net, look)));
    if (look.hasArrow) {
        const QPointF back = -directionOf(segment) * arrowLength(net);
        const QPointF wing = QPointF(back.y(), -back.x()) * 0.52;
        easel.painter.drawPolygon(QPolygonF({end, end + back + wing, end + back - wing}));
    } else {
        const double radius = widthOf(net, look) / 2 + 2.1;
        easel.painter.drawEllipse(end, radius, radius);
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

void paintGlow(const Easel& easel) {
    const QPen scanPen(blend(easel.theme().scan, easel.theme().paper, 1 - 0.27 * (1 - easel.fadeOf(false))),
                       4.5, Qt::SolidLine, Qt::RoundCap);
    for (const Emphasis emphasis : {Emphasis::None, Emphasis::Condition, Emphasis::Path}) {
        easel.painter.setPen(emphasis == Emphasis::None ? scanPen : glowPen(emphasis, easel.theme()));
        forEachVisibleSegment(easel, [&](const Net& net, const Segment& segment, const SegmentLook& look) {
            if (look.emphasis == emphasis && (emphasis != Emphasis::None || net.style == NetStyle::Scan)) {
                easel.painter.drawLine(toQt(segment.from), toQt(segment.to));
            }
        });
    }
}

void paintWires(const Easel& easel) {
    for (const bool isLit : {false, true}) {
        forEachVisibleSegment(easel, [&](const Net& net, const Segment& segment, const SegmentLook& look) {
            if ((look.emphasis != Emphasis::None) == isLit) {
                paintLine(easel, net, segment, look);
            }
        });
    }
    if (!easel.showsDetails()) {
        return;
    }
    forEachVisibleSegment(easel, [&](const Net& net, const Segment& segment, const SegmentLook& look) {
        paintEnd(easel, net, segment, look);
    });
    easel.painter.setPen(QPen(easel.faded(easel.theme().ink, {}), 1.1));
    for (const Point slash : easel.diagram().slashes) {
        if (easel.shows(Box::around(slash, slash))) {
            easel.painter.drawLine(toQt(slash) + QPointF(-3, 4.5), toQt(slash) + QPointF(3, -4.5));
        }
    }
}

void paintPassages(const Easel& easel) {
    for (const Passage& passage : easel.shading.passages()) {
        const QPointF from = toQt(passage.from->at);
        const QPointF to = toQt(passage.to->at);
        const double bend = std::min(18.0, QLineF(from, to).length() / 2);
        QPainterPath path(from);
        path.cubicTo(from + inwards(*passage.from) * bend, to + inwards(*passage.to) * bend, to);
        QPen pen = glowPen(passage.emphasis, easel.theme());
        pen.setCapStyle(Qt::FlatCap);
        pen.setWidthF(pen.widthF() - 2);
        easel.painter.strokePath(path, pen);
    }
}

} // namespace dftlens
