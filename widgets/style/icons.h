#pragma once

#include <QIcon>

namespace dftlens {

/// An icon of `resources/icons`, sharp at any size and drawn in the text colour that is current when it is
/// painted.
QIcon themedIcon(const QString& name);

} // namespace dftlens
