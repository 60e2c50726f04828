#pragma once

#include <QWidget>

class QBoxLayout;
class QActionGroup;

namespace dftlens {

/// Buttons of which one is always chosen: large tabs down a side, or segments in a row.
class ButtonGroup : public QWidget {
    Q_OBJECT

public:
    explicit ButtonGroup(Qt::Orientation orientation, QWidget* parent = nullptr);

    /// The action is for menus and shortcuts. `name` is the button's object name, and a tab's icon.
    QAction* addChoice(const QString& name, const QString& text, const QKeySequence& key);
    [[nodiscard]] QList<QAction*> choices() const;

    [[nodiscard]] int current() const;
    void setCurrent(int index);

signals:
    void currentChanged(int index);

private:
    QBoxLayout* m_layout;
    QActionGroup* m_actions;
};

} // namespace dftlens
