#include "widgets/explore/parts.h"

#include "widgets/style/app_style.h"

namespace dftlens {

QPushButton* namedButton(const char* name, const QString& text) {
    auto* button = new QPushButton(text);
    button->setObjectName(QLatin1String(name));
    return button;
}

QLabel* wrappingLabel(const char* name, const char* styleRole) {
    QLabel* label = plainLabel({}, styleRole);
    label->setObjectName(QLatin1String(name));
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setMinimumWidth(1);
    return label;
}

QString abridged(const QString& text, qsizetype longest) {
    return text.size() <= longest ? text : text.left(longest) + u'…';
}

} // namespace dftlens
