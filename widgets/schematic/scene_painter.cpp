#include "widgets/schematic/scene_painter.h"

#include "widgets/schematic/canvas.h"
#include "widgets/schematic/qt_geometry.h"
#include "widgets/schematic/symbol_shapes.h"
#include "widgets/text/translated.h"

#include <QPainterPath>

namespace dftlens {
namespace {

constexpr double smallestReadable = 3.5;
constexpr double ringRadius = 8;

QString wordsOf(const Canvas& canvas, const Label& label) {
    if (label.role == LabelRole::Caption) {
        return canvas.scene.heat.captionOf ? canvas.scene.heat.captionOf(label.port) : QString();
    }
    return translated(label.text);
}

void paintLabels(const Canvas& canvas) {
    for (const Label& label : canvas.diagram().labels) {
        if (label.size * canvas.zoom < smallestReadable || !canvas.shows(label.box)) {
            continue;
        }
        const QString words = wordsOf(canvas, label);
        const bool isQuiet =
            label.isGrey || label.role == LabelRole::Detail || label.role == LabelRole::Signal;
        const QColor ink = isQuiet ? canvas.theme().mutedInk : canvas.theme().ink;
        // Names stay readable under a highlight, since the explanation refers to them.
        const bool isLit =
            !label.port.isValid() || canvas.shading.isInvolved((*canvas.scene.circuit)[label.port].element);
        canvas.painter.setPen(blend(ink, canvas.theme().paper, 0.7 * canvas.fadeOf(isLit)));
        drawFittedText(canvas.painter, toQt(label.box), words,
                       pictureFont(label.size, label.role == LabelRole::Title), label.alignment);
    }
}

/// Round the port's pin, or round every label that stands for it.
void paintRing(const Canvas& canvas, PortId port, const QPen& pen) {
    const std::optional<Point> place = canvas.index.placeOf(port);
    if (!place) {
        return;
    }
    QPainterPath rings;
    if (canvas.index.pinOf(port) == nullptr) {
        for (const Label& label : canvas.diagram().labels) {
            if (label.port == port) {
                rings.addRoundedRect(toQt(label.box.grown(2)), 4, 4);
            }
        }
    }
    if (rings.isEmpty()) {
        const double radius = std::max(ringRadius, 5 / canvas.zoom);
        rings.addEllipse(toQt(*place), radius, radius);
    }
    canvas.painter.strokePath(rings, pen);
}

void paintPointers(const Canvas& canvas) {
    const double width = std::max(2.0, 1.5 / canvas.zoom);
    for (const ElementId element : canvas.scene.highlight.obstacles) {
        if (const Symbol* symbol = canvas.index.symbolOf(element)) {
            QColor halo = canvas.theme().noMark;
            halo.setAlpha(60);
            canvas.painter.strokePath(outlineOf(*symbol),
                                      QPen(halo, 5 * width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
            canvas.painter.strokePath(outlineOf(*symbol), QPen(canvas.theme().noMark, 1.5 * width));
        }
    }
    for (const PortId port : canvas.scene.highlight.ports) {
        paintRing(canvas, port, QPen(canvas.theme().accent, width));
    }
}

/// All wires from an output, or those to an input.
QPainterPath wiresAt(const Canvas& canvas, PortId port) {
    QPainterPath path;
    const auto add = [&path](const Segment& segment) {
        path.moveTo(toQt(segment.from));
        path.lineTo(toQt(segment.to));
    };
    for (const Net& net : canvas.diagram().nets) {
        if (net.driver == port) {
            std::ranges::for_each(net.segments, add);
        }
    }
    for (const auto& [index, end] : canvas.index.branchesTo(port)) {
        const Net& net = canvas.diagram().nets[index];
        for (SegmentId at = end; at.isValid(); at = net.segments[at].parent) {
            add(net.segments[at]);
        }
    }
    return path;
}

} // namespace

ScenePainter::ScenePainter(const SchematicScene& scene, const DiagramIndex& index)
    : m_scene(scene), m_index(index), m_shading(scene, index) {}

void ScenePainter::paint(QPainter& painter, const Box& visible, double zoom) const {
    const Canvas canvas{painter, m_scene, m_index, m_shading, visible, zoom};
    painter.setRenderHint(QPainter::Antialiasing, canvas.showsDetails());
    paintGlow(canvas);
    paintWires(canvas);
    paintSymbols(canvas);
    paintPassages(canvas);
    paintPins(canvas);
    paintPointers(canvas);
    paintLabels(canvas);
}

void ScenePainter::paintFocus(QPainter& painter, PortId port, bool isSelected, double zoom) const {
    if (!port.isValid()) {
        return;
    }
    const Canvas canvas{painter, m_scene, m_index, m_shading, m_scene.diagram->bounds, zoom};
    painter.setRenderHint(QPainter::Antialiasing);
    QColor colour = m_scene.theme.accent;
    colour.setAlpha(isSelected ? 255 : 150);
    paintRing(canvas, port, QPen(colour, std::max(isSelected ? 2.4 : 1.6, 1.5 / zoom)));
    colour.setAlpha(isSelected ? 55 : 40);
    painter.strokePath(wiresAt(canvas, port),
                       QPen(colour, std::max(8.0, 4 / zoom), Qt::SolidLine, Qt::RoundCap));
}

} // namespace dftlens
