#include "app/gui/advisor.h"

namespace dftlens {

Advisor::Advisor(Document& document) : m_document(document) {
    connect(&document, &Document::resultsChanged, this, &Advisor::rateDriven);
    connect(&document, &Document::resultsChanged, this, &Advisor::refresh);
    connect(&document, &Document::edited, this, &Advisor::refresh);
    connect(&document, &Document::selectionChanged, this, &Advisor::findRemedy);
}

void Advisor::refresh() {
    endPreview();
    findMoves();
    findRemedy();
}

void Advisor::preview(const DftPlan& plan, const QString& action) {
    m_previewJob.start(
        {},
        [this, plan, action, original = m_document.results().design.original,
         context = m_document.ratingContext()](const std::stop_token&) -> BackgroundJob::Delivery {
            return [this, action, rated = ratePlan(*original, plan, context)] {
                emit previewChanged(rated, action);
            };
        });
}

void Advisor::preview(const RatedLayout& rated, const QString& action) {
    m_previewJob.cancel();
    emit previewChanged(rated, action);
}

void Advisor::endPreview() {
    m_previewJob.cancel();
    emit previewChanged({}, {});
}

void Advisor::setRanksMoves(bool ranks, bool offersTestPoints) {
    m_ranksMoves = ranks;
    m_offersTestPoints = offersTestPoints;
    findMoves();
}

void Advisor::rateDriven() {
    m_drivenTestability.reset();
    m_drivenJob.cancel();
    const Results& results = m_document.results();
    if (results.analysis->graph.controls == Controls::Driven) {
        return;
    }
    m_drivenJob.start(
        {},
        [this, circuit = results.design.circuit,
         measure = results.measure](const std::stop_token&) -> BackgroundJob::Delivery {
            return
                [this,
                 figures =
                     markCircuit(buildPortGraph(*circuit, Controls::Driven), measure, Tracing::Off).figures] {
                    m_drivenTestability = figures.testability;
                    emit drivenRated();
                };
        });
}

void Advisor::findMoves() {
    m_movesJob.cancel();
    emit movesOutdated();
    if (!m_ranksMoves || !m_document.isOpen() || m_document.job().isBusy()) {
        return;
    }
    m_movesJob.start(
        tr("Ranking the next moves…"),
        [this, design = m_document.results().design, context = m_document.ratingContext(),
         options = MoveOptions{m_offersTestPoints}](const std::stop_token& stop) -> BackgroundJob::Delivery {
            return [this, moves = rankMoves(*design.original, design.plan, context, stop, options)] {
                emit movesRanked(moves);
            };
        });
}

void Advisor::findRemedy() {
    m_remedyJob.cancel();
    const PortId port = m_document.selection();
    if (!port.isValid() || m_document.job().isBusy()) {
        return;
    }
    const Results& results = m_document.results();
    if (const PortRating rating = results.analysis->by(Measure::Data).rate(port);
        rating.testableBits == rating.ratedBits) {
        return;
    }
    m_remedyJob.start(
        tr("Looking for a remedy…"),
        [this, design = results.design, name = results.design.circuit->nameOf(port),
         context = m_document.ratingContext()](const std::stop_token& stop) -> BackgroundJob::Delivery {
            return [this, remedy = cheapestRemedy(*design.original, design.plan, name, context, stop)] {
                if (remedy) {
                    emit remedyFound(*remedy);
                }
            };
        });
}

} // namespace dftlens
