#pragma once

#include "app/gui/advisor.h"
#include "widgets/panels/figure_strip.h"

class QComboBox;

namespace dftlens {

/// The strip on top: the document's figures and costs, and the two switches that decide what they mean.
class FiguresBar : public FigureStrip {
    Q_OBJECT

public:
    FiguresBar(Document& document, Advisor& advisor);

signals:
    /// What a previewed edit would do, or why the last one lowered the figure; empty for neither.
    void remarkChanged(const QString& remark);

private:
    QComboBox* addSwitch(const QString& name, const QString& title, const QStringList& choices,
                         const QString& explanation);
    void showResults(bool isOtherDesign);
    void showPreview(const std::optional<RatedLayout>& preview, const QString& action);

    Document& m_document;
    QComboBox* m_measure;
    QComboBox* m_controls;
    std::shared_ptr<const Analysis> m_shown;
    RatedLayout m_now;
    RatedLayout m_before;
};

} // namespace dftlens
