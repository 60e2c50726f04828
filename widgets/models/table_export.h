#pragma once

#include <QString>

class QAbstractItemModel;

namespace dftlens {

enum class TableFormat : std::uint8_t { Tabs, Csv, Latex };

/// The header and all rows, with every cell escaped so that it stays text.
QString formatTable(const QAbstractItemModel& model, TableFormat format);

/// LaTeX for a name that ends in .tex, and CSV for any other.
TableFormat formatForFile(const QString& path);

/// Writes a whole file in that format, or leaves the old one. Returns the cause of a failure, or nothing.
QString saveTable(const QAbstractItemModel& model, const QString& path);

} // namespace dftlens
