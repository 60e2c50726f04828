#pragma once

#include "widgets/plots/chart_plot.h"

#include <QPixmap>
#include <QWidget>

namespace dftlens {

/// Shows a chart, and lets the user choose its targets by mouse, or with the arrows and Enter.
class ChartView : public QWidget {
    Q_OBJECT

public:
    explicit ChartView(QWidget* parent = nullptr);

    void setChart(Chart chart, const Theme& theme);
    [[nodiscard]] const Chart& chart() const { return m_plot->chart(); }
    [[nodiscard]] QPoint pixelOf(std::size_t panel, const QPointF& point);

    [[nodiscard]] QSize sizeHint() const override { return {760, 240}; }
    [[nodiscard]] QSize minimumSizeHint() const override { return {260, 150}; }

signals:
    void chosen(std::size_t key);
    /// The keys went to a target; empty when they leave the chart.
    void described(const QString& description);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// A target, and where it is on the screen.
    struct Spot {
        const ChartTarget* target = nullptr;
        std::size_t panel = 0;
        QRectF outline;
        bool isTile = false;
    };

    void renderIfStale();
    [[nodiscard]] const Spot* spotAt(const QPointF& pixel);
    [[nodiscard]] const Spot* nearestSpot(const QPointF& pixel, bool takesMinor) const;
    [[nodiscard]] const Spot* cursorSpot() const;
    void moveCursor(const QPointF& direction, bool takesMinor);
    void setCursorSpot(const Spot& spot);

    std::unique_ptr<ChartPlot> m_plot;
    Theme m_theme = Theme::light();
    QPixmap m_picture;
    std::vector<Spot> m_spots;
    /// In the chart's own units, so that it stays put when the chart is replaced or resized.
    std::optional<std::pair<std::size_t, QPointF>> m_cursor;
    bool m_showsCursor = false;
};

} // namespace dftlens
