#pragma once

// What the window remembers between runs. Later releases must still read these keys.

#include "core/flow/design.h"

#include <QList>
#include <QString>

namespace dftlens::settings {

/// Newest first, with absolute paths.
std::vector<OpenRequest> recentDesigns();
void addRecentDesign(const OpenRequest& request);

/// Unset until the user chooses.
std::optional<bool> prefersDark();
void setPrefersDark(bool isDark);

QByteArray windowGeometry();
void setWindowGeometry(const QByteArray& geometry);

} // namespace dftlens::settings
