#pragma once

namespace dftlens {

/// Installs the translations for the user's language, where there are any. Needs the application object.
void installTranslations();

} // namespace dftlens
