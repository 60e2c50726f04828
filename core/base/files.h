#pragma once

// Paths are UTF-8 strings, spelled as the user gave them, because that is how messages must show them.

#include "core/base/diagnostic.h"

namespace dftlens {

/// The file's text in UTF-8 with `\n` line ends, whether it was saved as UTF-8, UTF-16 or Latin-1.
std::optional<std::string> readTextFile(const std::string& path, Diagnostics& diagnostics);

/// Replaces the file, or the one that a symbolic link leads to, in one step and with its permissions. After a
/// failure the old file is as it was.
bool writeTextFile(const std::string& path, std::string_view text, Diagnostics& diagnostics);

/// What readTextFile makes of a file's bytes.
std::string decodeText(std::string bytes);

/// In lower case, with its dot.
std::string extensionOf(const std::string& path);
std::string stemOf(const std::string& path);

/// `relative`, as seen from the folder that holds `file`.
std::string pathBeside(const std::string& file, const std::string& relative);

/// One spelling for all the paths that lead to a file.
std::string canonicalPath(const std::string& path);

} // namespace dftlens
