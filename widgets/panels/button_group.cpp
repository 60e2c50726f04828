#include "widgets/panels/button_group.h"

#include "widgets/style/app_style.h"
#include "widgets/style/icons.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QToolButton>

namespace dftlens {

ButtonGroup::ButtonGroup(Qt::Orientation orientation, QWidget* parent)
    : QWidget(parent),
      m_layout(new QBoxLayout(orientation == Qt::Vertical ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight,
                              this)),
      m_actions(new QActionGroup(this)) {
    const int margin = orientation == Qt::Vertical ? 5 : 0;
    m_layout->setContentsMargins(margin, margin, margin, margin);
    m_layout->setSpacing(orientation == Qt::Vertical ? 4 : 0);
    m_layout->addStretch();
    if (orientation == Qt::Vertical) {
        setStyleRole(this, "rail");
    }
}

QAction* ButtonGroup::addChoice(const QString& name, const QString& text, const QKeySequence& key) {
    const auto index = static_cast<int>(choices().size());
    QAction* action = m_actions->addAction(text);
    action->setCheckable(true);
    action->setChecked(index == 0);
    action->setShortcut(key);
    action->setToolTip(tr("%1 (%2)").arg(text, key.toString(QKeySequence::NativeText)));
    connect(action, &QAction::triggered, this, [this, index] { emit currentChanged(index); });

    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setDefaultAction(action);
    const bool isTab = m_layout->direction() == QBoxLayout::TopToBottom;
    setStyleRole(button, isTab ? "tab" : "segment");
    if (isTab) {
        action->setIcon(themedIcon(name));
        action->setIconVisibleInMenu(false);
        button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        button->setIconSize({30, 30});
        button->setSizePolicy(QSizePolicy::Minimum, QSizePolicy::Fixed);
    }
    m_layout->insertWidget(index, button);
    return action;
}

QList<QAction*> ButtonGroup::choices() const {
    return m_actions->actions();
}

int ButtonGroup::current() const {
    return static_cast<int>(choices().indexOf(m_actions->checkedAction()));
}

void ButtonGroup::setCurrent(int index) {
    if (index != current()) {
        choices().at(index)->setChecked(true);
        emit currentChanged(index);
    }
}

} // namespace dftlens
