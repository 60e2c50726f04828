#pragma once

#include "widgets/theme/theme.h"

#include <QWidget>

class QCustomPlot;
class QCPItemStraightLine;

namespace dftlens {

/// Shares from 0 to 1 that change with the steps of a playback, drawn as far as the current step.
class StepPlot : public QWidget {
    Q_OBJECT

public:
    struct Curve {
        QString name;
        std::vector<double> shares; ///< By step, from 0.
    };

    explicit StepPlot(QWidget* parent = nullptr);

    void setCurves(std::vector<Curve> curves);
    void setStep(int step);
    void setTheme(const Theme& theme);

signals:
    void stepClicked(int step);

private:
    void redraw();

    QCustomPlot* m_plot;
    QCPItemStraightLine* m_cursor;
    std::vector<Curve> m_curves;
    int m_step = 0;
    Theme m_theme = Theme::light();
};

} // namespace dftlens
