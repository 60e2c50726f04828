#include "app/gui/figures_bar.h"

#include "widgets/text/translated.h"

#include <QComboBox>

namespace dftlens {

FiguresBar::FiguresBar(Document& document)
    : m_document(document),
      m_measure(addSwitch(
          QStringLiteral("measure"), tr("Figures"), {tr("Paper's figures"), tr("Data figures")},
          tr("The paper's figures rate every port, on a scale that changes with the scan layout.\nThe data "
             "figures rate only the design's own data ports, on one fixed scale, so that layouts compare."))),
      m_controls(addSwitch(
          QStringLiteral("controls"), tr("Controls"), {tr("Free controls"), tr("Driven controls")},
          tr("Free: the tester is taken to drive selects, enables and resets, and control logic is left "
             "out.\nDriven: they follow their real drivers."))) {
    const auto showChoices = [this] {
        m_measure->setCurrentIndex(static_cast<int>(m_document.measure()));
        m_controls->setCurrentIndex(static_cast<int>(m_document.controls()));
    };
    showChoices();
    connect(&document, &Document::choicesChanged, this, showChoices);
    connect(&document, &Document::resultsChanged, this, &FiguresBar::showResults);
    connect(m_measure, &QComboBox::activated, this,
            [this](int index) { m_document.setMeasure(static_cast<Measure>(index)); });
    connect(m_controls, &QComboBox::activated, this,
            [this](int index) { m_document.setControls(static_cast<Controls>(index)); });
}

QComboBox* FiguresBar::addSwitch(const QString& name, const QString& title, const QStringList& choices,
                                 const QString& explanation) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(title);
    box->addItems(choices);
    box->setToolTip(plainTooltip(explanation));
    addControl(box);
    return box;
}

void FiguresBar::showResults(bool isOtherDesign) {
    const Results& results = m_document.results();
    if (isOtherDesign) {
        m_before.reset();
    } else if (m_shown != results.analysis) {
        m_before = {m_shown->paper.figures, m_shown->data.figures};
    }
    m_shown = results.analysis;

    const Figures& now = results.marked().marking.figures;
    const Figures before = !m_before                           ? now
                           : results.measure == Measure::Paper ? m_before->first
                                                               : m_before->second;
    const auto figure = [&](const QString& title, const QString& explanation, double Figures::* member,
                            std::string (*format)(double)) {
        const double change = now.*member - before.*member;
        const QString sign = change > 0 ? QStringLiteral("▲") : QStringLiteral("▼");
        return Figure{title, explanation, QString::fromStdString(format(now.*member)),
                      std::abs(change) < 5e-4 ? QString()
                                              : sign + QString::fromStdString(format(std::abs(change))),
                      change > 0};
    };
    setFigures({
        figure(tr("Testability"), tr("Controllability × observability"), &Figures::testability, formatFigure),
        figure(tr("Controllability"),
               tr("The share of controllable bits × (1 + the mean value of all bits) / 2"),
               &Figures::controllability, formatFigure),
        figure(tr("Observability"), tr("The share of observable bits × (1 + the mean value of all bits) / 2"),
               &Figures::observability, formatFigure),
        figure(tr("Testable bits"), tr("The share of bits that are both controllable and observable"),
               &Figures::testableRatio, formatShare),
    });
}

} // namespace dftlens
