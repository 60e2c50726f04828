#pragma once

#include <QString>

class QAbstractItemModel;

namespace dftlens {

enum class TableFormat : std::uint8_t { Tabs, Csv, Latex };

/// The header and all rows, with every cell escaped so that it stays text.
QString formatTable(const QAbstractItemModel& model, TableFormat format);

/// Writes a whole file or leaves the old one. Returns the cause of a failure, or nothing.
QString saveTextFile(const QString& path, const QString& text);

} // namespace dftlens
