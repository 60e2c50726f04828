#include "widgets/schematic/canvas.h"
#include "widgets/schematic/qt_geometry.h"
#include "widgets/schematic/symbol_shapes.h"

namespace dftlens {
namespace {

constexpr double outlineWidth = 1.4;
constexpr double bubbleRadius = 3;

bool isGate(Shape shape) {
    return shape == Shape::And || shape == Shape::Or || shape == Shape::Xor || shape == Shape::Inverter;
}

Shade shadeOfSymbol(const Canvas& canvas, const Symbol& symbol) {
    const Circuit& circuit = *canvas.scene.circuit;
    const bool hasPorts = symbol.element.isValid() && !circuit[symbol.element].ports.empty();
    return hasPorts ? canvas.shading.shadeOf(circuit.mainPort(symbol.element)) : Shade();
}

QColor inkOf(const Canvas& canvas, const Symbol& symbol) {
    const Theme& theme = canvas.theme();
    if (symbol.isScanned) {
        return canvas.faded(theme.scan, symbol.element);
    }
    return canvas.faded(symbol.isGrey || symbol.shape == Shape::Card ? theme.neutral : theme.ink,
                        symbol.element);
}

QColor fillOf(const Canvas& canvas, const Shade& shade) {
    const Theme& theme = canvas.theme();
    if (shade.kind == Shade::Kind::Neutral) {
        return theme.panel;
    }
    const double strength = shade.kind == Shade::Kind::NoMark ? 0.05 : 0.2;
    return blend(theme.paper, colourOf(shade, theme), canvas.showsDetails() ? strength : 0.6);
}

/// Where the outline falls short of the box, a wire goes on underneath the body.
void paintLegs(const Canvas& canvas, const Symbol& symbol) {
    if (!isGate(symbol.shape) && symbol.shape != Shape::Mux && symbol.shape != Shape::Alu) {
        return;
    }
    for (const PortId port : (*canvas.scene.circuit)[symbol.element].ports) {
        const Pin* pin = canvas.index.pinOf(port);
        if (pin != nullptr && (pin->side == Side::Bottom || isGate(symbol.shape))) {
            const bool isBottom = pin->side == Side::Bottom;
            const QPointF reach = isBottom ? QPointF(0, -10) : QPointF(pin->side == Side::Left ? 10 : -8, 0);
            const std::vector<DiagramIndex::Branch> lines = canvas.index.branchesTo(port);
            const Shade shade = isBottom ? canvas.shading.looksOf(lines[0].net)[lines[0].segment].shade
                                         : canvas.shading.shadeOf(port);
            const QColor colour = colourOf(shade, canvas.theme());
            const bool isBus = !isBottom && (*canvas.scene.circuit)[port].width > 1;
            canvas.painter.setPen(QPen(canvas.faded(colour, symbol.element), isBus ? busWidth : 1.3));
            canvas.painter.drawLine(toQt(pin->at), toQt(pin->at) + reach);
        }
    }
}

void paintBody(const Canvas& canvas, const Symbol& symbol) {
    QPainter& painter = canvas.painter;
    const Theme& theme = canvas.theme();
    const QPainterPath outline = outlineOf(symbol);
    const QColor ink = inkOf(canvas, symbol);
    const Shade shade = shadeOfSymbol(canvas, symbol);
    painter.fillPath(outline,
                     symbol.shape == Shape::Join ? ink : canvas.faded(fillOf(canvas, shade), symbol.element));
    if (!canvas.showsDetails()) {
        painter.strokePath(outline, QPen(ink, 0));
        return;
    }
    if (shade.kind == Shade::Kind::NoMark || shade.kind == Shade::Kind::Partly) {
        drawHatching(painter, outline, canvas.faded(blend(theme.noMark, theme.paper, 0.74), symbol.element),
                     shade.kind == Shade::Kind::NoMark ? 7 : 14, 1);
    }
    const double width = symbol.shape == Shape::Card ? 0.8 : outlineWidth;
    QPen pen(ink, symbol.isScanned ? 2 : width, Qt::SolidLine, Qt::FlatCap, Qt::RoundJoin);
    painter.strokePath(ornamentOf(symbol), QPen(ink, symbol.shape == Shape::Xor ? width : 1));
    if (symbol.shape == Shape::BlackBox) {
        pen.setDashPattern({3, 2});
    }
    painter.strokePath(outline, pen);
    if (symbol.isScanned && symbol.shape == Shape::Register) {
        painter.fillRect(QRectF(symbol.box.left, symbol.box.top, symbol.box.width(), 5), ink);
    }
}

/// The port's bits from the top down, highest first: filled where marked, and hollow where not.
void paintBitBar(const Canvas& canvas, const Pin& pin, QSizeF size) {
    const Theme& theme = canvas.theme();
    const Port& port = (*canvas.scene.circuit)[pin.port];
    QRectF bar({}, size);
    bar.moveCenter(toQt(pin.at));
    for (const HeatPiece& piece : canvas.shading.piecesOf(pin.port)) {
        const double bit = bar.height() / port.width;
        const QRectF part(bar.left(), bar.bottom() - (piece.low + piece.width) * bit, bar.width(),
                          piece.width * bit);
        const bool isUnmarked = piece.state == HeatState::NoMark;
        const QColor heat = piece.state == HeatState::Marked ? theme.heat(piece.level) : theme.neutral;
        const QColor colour = canvas.faded(isUnmarked ? theme.noMark : heat, port.element);
        canvas.painter.setPen(QPen(colour, 1, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin));
        canvas.painter.setBrush(isUnmarked ? theme.paper : colour);
        canvas.painter.drawRect(part);
        if (isUnmarked && size.width() > 4) {
            QPainterPath shape;
            shape.addRect(part);
            drawHatching(canvas.painter, shape, colour, 4, 1);
        }
    }
}

void paintPin(const Canvas& canvas, const Pin& pin) {
    QPainter& painter = canvas.painter;
    const Port& port = (*canvas.scene.circuit)[pin.port];
    const Symbol& symbol = *canvas.index.symbolOf(port.element);
    const QPointF at = toQt(pin.at);
    painter.setPen(QPen(inkOf(canvas, symbol), 1.2));
    painter.setBrush(canvas.theme().paper);
    if (pin.hasWedge) {
        painter.drawPolyline(QPolygonF({at + QPointF(-5, 0), at + QPointF(0, -8), at + QPointF(5, 0)}));
    }
    if (pin.hasBubble) {
        const QPointF centre = pin.side == Side::Right ? QPointF(-bubbleRadius, 0) : QPointF(0, bubbleRadius);
        painter.drawEllipse(at + centre, bubbleRadius, bubbleRadius);
    }
    const Shade shade = canvas.shading.shadeOf(pin.port);
    if (symbol.shape == Shape::Card) {
        paintBitBar(canvas, pin, {8, 18});
    } else if (shade.kind == Shade::Kind::Partly) {
        paintBitBar(canvas, pin, {6, 14});
    } else if (pin.side == Side::Right && shade.kind != Shade::Kind::Neutral && !pin.hasBubble) {
        paintBitBar(canvas, pin, {4, 6});
    }
}

void paintFlag(const Canvas& canvas, const Flag& flag) {
    const QRectF box = toQt(flag.box());
    const QPointF foot = toQt(flag.at);
    const QPointF corner = 2 * box.center() - foot;
    const double poleX = foot.x() + (corner.x() - foot.x()) * 0.3;
    const double hem = corner.y() + (foot.y() - corner.y()) * 0.62;
    canvas.painter.setPen(QPen(canvas.theme().scan, 1.3, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    canvas.painter.setBrush(flag.isControl ? canvas.theme().paper : canvas.theme().scan);
    canvas.painter.drawLine(QPointF(poleX, foot.y()), QPointF(poleX, corner.y()));
    canvas.painter.drawPolygon(
        QPolygonF({{poleX, corner.y()}, {corner.x(), (corner.y() + hem) / 2}, {poleX, hem}}));
}

} // namespace

void paintSymbols(const Canvas& canvas) {
    for (const Symbol& symbol : canvas.diagram().symbols) {
        if (canvas.shows(symbol.box)) {
            paintLegs(canvas, symbol);
            paintBody(canvas, symbol);
        }
    }
}

void paintPins(const Canvas& canvas) {
    for (const Pin& pin : canvas.diagram().pins) {
        if (canvas.showsDetails() && canvas.shows(Box::around(pin.at, pin.at))) {
            paintPin(canvas, pin);
        }
    }
    for (const Flag& flag : canvas.diagram().flags) {
        paintFlag(canvas, flag);
    }
}

} // namespace dftlens
