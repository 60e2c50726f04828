#include "widgets/schematic/picture_export.h"

#include "widgets/schematic/legend_strip.h"
#include "widgets/schematic/qt_geometry.h"
#include "widgets/schematic/scene_painter.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QFileInfo>
#include <QPainter>
#include <QPdfWriter>
#include <QSaveFile>
#include <QSvgGenerator>

#include <cmath>

namespace dftlens {
namespace {

constexpr int narrowestPage = 680;
/// Many readers refuse a PDF page or an image that is larger.
constexpr double longestSide = 14000;
constexpr double mostPixels = 48e6;
constexpr double pixelsAUnit = 2.5;

/// The picture with its legend below it.
class Sheet {
public:
    explicit Sheet(const SchematicScene& scene)
        : m_scene(scene), m_bounds(scene.diagram->bounds), m_width(std::max(m_bounds.width(), narrowestPage)),
          m_legend(scene, m_width) {}

    [[nodiscard]] QSize size() const { return {m_width, m_bounds.height() + qRound(m_legend.height())}; }
    [[nodiscard]] QString title() const { return QString::fromStdString(m_scene.circuit->name()); }
    /// At most `wanted`.
    [[nodiscard]] double scaleWithinLimits(double wanted) const {
        return std::min(wanted, longestSide / std::max(size().width(), size().height()));
    }

    /// `zoom` decides only how much detail is drawn.
    bool paintOn(QPaintDevice& device, double scale, double zoom) const {
        QPainter painter;
        if (!painter.begin(&device)) {
            return false;
        }
        painter.scale(scale, scale);
        painter.fillRect(QRect({}, size()), m_scene.theme.paper);
        m_legend.paint(painter, QPointF(0, m_bounds.height()));
        painter.translate((m_width - m_bounds.width()) / 2.0 - m_bounds.left, -m_bounds.top);
        const DiagramIndex index(*m_scene.circuit, *m_scene.diagram);
        ScenePainter(m_scene, index).paint(painter, m_bounds, zoom);
        return painter.end();
    }

private:
    const SchematicScene& m_scene;
    Box m_bounds;
    int m_width;
    LegendStrip m_legend;
};

bool writeSvg(const Sheet& sheet, QIODevice& out) {
    QSvgGenerator generator;
    generator.setOutputDevice(&out);
    generator.setResolution(72);
    generator.setSize(sheet.size());
    generator.setViewBox(QRect({}, sheet.size()));
    // Some versions of Qt write the title as it is, and others escape it.
    generator.setTitle(sheet.title().remove(u'<').remove(u'>').remove(u'&'));
    generator.setDescription({});
    return sheet.paintOn(generator, 1, 1);
}

bool writePdf(const Sheet& sheet, QIODevice& out) {
    const double scale = sheet.scaleWithinLimits(1);
    QPdfWriter writer(&out);
    writer.setTitle(sheet.title());
    writer.setResolution(72);
    writer.setPageSize(QPageSize(QSizeF(sheet.size()) * scale, QPageSize::Point, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    return sheet.paintOn(writer, scale, 1);
}

bool writePng(const Sheet& sheet, QIODevice& out) {
    const double area = static_cast<double>(sheet.size().width()) * sheet.size().height();
    const double scale = sheet.scaleWithinLimits(std::min(pixelsAUnit, std::sqrt(mostPixels / area)));
    QImage image(sheet.size() * scale, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    return sheet.paintOn(image, scale, scale) && image.save(&out, "PNG");
}

/// The cause of a failure, or nothing.
QString tryExport(const SchematicScene& scene, const QString& path) {
    if (scene.isEmpty()) {
        return QCoreApplication::translate("PictureExport", "there is no picture to export");
    }
    const std::map<QString, bool (*)(const Sheet&, QIODevice&)> writers{{QStringLiteral("svg"), writeSvg},
                                                                        {QStringLiteral("pdf"), writePdf},
                                                                        {QStringLiteral("png"), writePng}};
    const auto writer = writers.find(QFileInfo(path).suffix().toLower());
    if (writer == writers.end()) {
        return QCoreApplication::translate("PictureExport",
                                           "the name of a picture must end in .svg, .pdf or .png");
    }
    // The PDF writer closes its device, which a QSaveFile does not allow.
    QBuffer buffer;
    if (!buffer.open(QIODevice::WriteOnly) || !writer->second(Sheet(scene), buffer)) {
        return QCoreApplication::translate("PictureExport", "the picture could not be drawn");
    }
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(buffer.data()) < 0 || !file.commit()) {
        return QCoreApplication::translate("PictureExport", "the file cannot be written: %1")
            .arg(file.errorString());
    }
    return {};
}

} // namespace

bool exportPicture(const SchematicScene& scene, const QString& path, QString* error) {
    const QString cause = tryExport(scene, path);
    if (error != nullptr) {
        *error = cause;
    }
    return cause.isEmpty();
}

QImage renderThumbnail(const SchematicScene& scene, QSize size) {
    QImage image(size, QImage::Format_ARGB32_Premultiplied);
    image.fill(scene.theme.paper);
    if (scene.isEmpty() || size.isEmpty()) {
        return image;
    }
    const QRectF bounds = toQt(scene.diagram->bounds.grown(1));
    const double scale = std::min(size.width() / bounds.width(), size.height() / bounds.height());
    QPainter painter(&image);
    painter.translate(QRectF(image.rect()).center());
    painter.scale(scale, scale);
    painter.translate(-bounds.center());
    const DiagramIndex index(*scene.circuit, *scene.diagram);
    // Smooth lines matter more here than speed.
    constexpr double leastDetail = 0.3;
    ScenePainter(scene, index).paint(painter, scene.diagram->bounds, std::max(scale, leastDetail));
    return image;
}

} // namespace dftlens
