#include "widgets/explore/layout_table.h"

#include "core/flow/analysis.h"
#include "core/scan/decimal.h"
#include "widgets/explore/layout_words.h"
#include "widgets/models/table_view.h"
#include "widgets/text/translated.h"

#include <QStandardItemModel>

namespace dftlens {

QString decimalText(double number, int places) {
    return QString::fromStdString(formatDecimal(number, places));
}

QStringList figureTitles(Measure measure) {
    return {testabilityTitle(measure), translated(Text::tr("Testable bits (%)")),
            translated(Text::tr("Area overhead (%)")), translated(Text::tr("Pin overhead (%)")),
            translated(Text::tr("Shift cycles"))};
}

QStringList figureCells(const SeenLayout& layout) {
    return {QString::fromStdString(formatFigure(layout.figures.testability)),
            QString::fromStdString(formatShare(layout.figures.testableRatio)).section(u' ', 0, 0),
            decimalText(100 * layout.costs.areaOverhead, 1), decimalText(100 * layout.costs.pinOverhead, 1),
            QString::number(layout.costs.shiftCycles)};
}

QStringList layoutTitles(Measure measure) {
    return QStringList{translated(Text::tr("Layout")), translated(Text::tr("Registers")),
                       translated(Text::tr("Chains"))} +
           figureTitles(measure);
}

QStringList layoutCells(const Circuit& circuit, const SeenLayout& layout) {
    return QStringList{spelledLayout(circuit, layout.plan), QString::number(layout.registers),
                       QString::number(layout.plan.chains.size())} +
           figureCells(layout);
}

QStandardItem* makeCell(const QString& text) {
    auto* item = new QStandardItem(text);
    item->setEditable(false);
    item->setData(cellAlignment(!parseDecimal(text.toStdString())), Qt::TextAlignmentRole);
    return item;
}

void fillModel(QStandardItemModel& model, const TextTable& table) {
    model.setRowCount(0);
    model.setHorizontalHeaderLabels(table.front());
    for (qsizetype row = 1; row < table.size(); ++row) {
        QList<QStandardItem*> cells;
        for (const QString& text : table[row]) {
            cells << makeCell(text);
        }
        model.appendRow(cells);
    }
}

} // namespace dftlens
