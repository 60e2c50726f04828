#pragma once

#include "core/search/search.h"

#include <QStringList>

class QStandardItem;
class QStandardItemModel;

namespace dftlens {

/// Rows of text, the first of which is the header.
using TextTable = QList<QStringList>;

/// Testability, testable bits, area, pins and shift cycles, as bare numbers with the units in the titles.
QStringList figureTitles(Measure measure);
QStringList figureCells(const SeenLayout& layout);

/// The same, after the layout and its numbers of registers and chains.
QStringList layoutTitles(Measure measure);
QStringList layoutCells(const Circuit& circuit, const SeenLayout& layout);

/// A cell that cannot be edited. A number stands on the right.
QStandardItem* makeCell(const QString& text);

void fillModel(QStandardItemModel& model, const TextTable& table);

QString decimalText(double number, int places);

} // namespace dftlens
