#pragma once

#include "app/gui/document.h"
#include "widgets/panels/figure_strip.h"

class QComboBox;

namespace dftlens {

/// The strip on top: the document's figures, and the two switches that decide what they mean.
class FiguresBar : public FigureStrip {
    Q_OBJECT

public:
    explicit FiguresBar(Document& document);

private:
    QComboBox* addSwitch(const QString& name, const QString& title, const QStringList& choices,
                         const QString& explanation);
    void showResults(bool isOtherDesign);

    Document& m_document;
    QComboBox* m_measure;
    QComboBox* m_controls;
    std::shared_ptr<const Analysis> m_shown;
    std::optional<std::pair<Figures, Figures>>
        m_before; ///< The paper's and the data figures before the last change.
};

} // namespace dftlens
