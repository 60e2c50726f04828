#include "widgets/plots/chart_export.h"

#include "widgets/plots/chart_plot.h"
#include "widgets/plots/chart_shapes.h"

#include <QBuffer>
#include <QFileInfo>
#include <QGuiApplication>
#include <QImage>
#include <QPdfWriter>
#include <QSaveFile>
#include <QSvgGenerator>

namespace dftlens {
namespace {

/// Across 17 cm of paper, this makes the type about 8 points.
constexpr QSize sheet{760, 400};
constexpr int textPixels = 13;

bool writeSvg(ChartPlot& plot, QIODevice& out) {
    QSvgGenerator generator;
    generator.setOutputDevice(&out);
    generator.setResolution(72);
    generator.setSize(sheet);
    generator.setViewBox(QRect({}, sheet));
    generator.setTitle({});
    generator.setDescription({});
    return plot.paintOn(generator, sheet);
}

bool writePdf(ChartPlot& plot, QIODevice& out) {
    QPdfWriter writer(&out);
    writer.setResolution(72);
    writer.setPageSize(QPageSize(QSizeF(sheet), QPageSize::Point, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    return plot.paintOn(writer, sheet);
}

bool writePng(ChartPlot& plot, QIODevice& out) {
    constexpr int scale = 4;
    QImage image(sheet * scale, QImage::Format_RGB32);
    return plot.paintOn(image, sheet, scale) && image.save(&out, "PNG");
}

} // namespace

QString saveChart(const Chart& chart, const QString& path) {
    const std::map<QString, bool (*)(ChartPlot&, QIODevice&)> writers{{QStringLiteral("svg"), writeSvg},
                                                                      {QStringLiteral("pdf"), writePdf},
                                                                      {QStringLiteral("png"), writePng}};
    const auto writer = writers.find(QFileInfo(path).suffix().toLower());
    if (writer == writers.end()) {
        return QCoreApplication::translate(
            "ChartExport",
            "the name must end in .svg, .pdf or .png for a plot, or in .csv or .tex for its data");
    }
    QFont font = resized(QGuiApplication::font(), textPixels);
    font.setHintingPreference(QFont::PreferNoHinting);
    ChartPlot plot(chart, Theme::light(), font);
    // The PDF writer closes its device, which a QSaveFile does not allow.
    QBuffer buffer;
    if (!buffer.open(QIODevice::WriteOnly) || !writer->second(plot, buffer)) {
        return QCoreApplication::translate("ChartExport", "the plot could not be drawn");
    }
    QSaveFile file(path);
    const bool isSaved = file.open(QIODevice::WriteOnly) && file.write(buffer.data()) >= 0 && file.commit();
    return isSaved ? QString() : file.errorString();
}

} // namespace dftlens
