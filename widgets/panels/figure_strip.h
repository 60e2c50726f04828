#pragma once

#include <QWidget>

class QHBoxLayout;
class QLabel;

namespace dftlens {

/// The circuit's figures in large type, each with its last change.
class FigureStrip : public QWidget {
    Q_OBJECT

public:
    struct Figure {
        QString title;
        QString explanation;
        QString value;
        QString change; ///< Empty for none.
        bool isBetter = false;
    };

    explicit FigureStrip(QWidget* parent = nullptr);

    void setFigures(const std::vector<Figure>& figures);
    /// At the right end.
    void addControl(QWidget* control);

private:
    struct Cell {
        QWidget* box;
        QLabel* title;
        QLabel* value;
        QLabel* change;
    };

    void addCell();

    QHBoxLayout* m_row;
    std::vector<Cell> m_cells;
};

} // namespace dftlens
