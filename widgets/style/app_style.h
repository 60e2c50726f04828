#pragma once

#include "widgets/theme/theme.h"

class QLabel;
class QWidget;

namespace dftlens {

/// Gives every widget of the program the theme's colours.
void applyTheme(const Theme& theme);

/// Names a widget's part in `resources/style.qss`.
void setStyleRole(QWidget* widget, const char* role);

/// A label that never takes its text for markup.
QLabel* plainLabel(const QString& text, const char* styleRole = nullptr);

/// Widgets side by side or one above another, with no gaps. `growing` takes the spare room.
QWidget* packed(Qt::Orientation orientation, const std::vector<QWidget*>& widgets,
                QWidget* growing = nullptr);

/// A widget under a heading.
QWidget* titled(const QString& title, QWidget* content);

} // namespace dftlens
