#pragma once

#include "app/gui/document.h"
#include "core/search/moves.h"

namespace dftlens {

/// Works out, in the background, what edits would bring: one that the user points at, the best next ones, and
/// the remedy for the selected port. Also what driven controls would give.
class Advisor : public QObject {
    Q_OBJECT

public:
    explicit Advisor(Document& document);

    /// Rates a plan that the user may be about to choose. `action` says how to choose it.
    void preview(const DftPlan& plan, const QString& action);
    void preview(const RatedLayout& rated, const QString& action);
    void endPreview();
    /// Moves cost many runs, so they are ranked only while someone looks at them.
    void setRanksMoves(bool ranks, bool offersTestPoints);

    /// What the figure would be with driven controls; nothing until that is known.
    [[nodiscard]] std::optional<double> drivenTestability() const { return m_drivenTestability; }

    [[nodiscard]] std::vector<BackgroundJob*> jobs() {
        return {&m_previewJob, &m_movesJob, &m_remedyJob, &m_drivenJob};
    }

signals:
    /// With nothing when the preview ends.
    void previewChanged(const std::optional<dftlens::RatedLayout>& rated, const QString& action);
    void movesOutdated();
    void movesRanked(const std::vector<dftlens::Move>& moves);
    void drivenRated();
    void remedyFound(const dftlens::Move& remedy);

private:
    void refresh();
    void rateDriven();
    void findMoves();
    void findRemedy();

    Document& m_document;
    bool m_ranksMoves = false;
    bool m_offersTestPoints = false;
    std::optional<double> m_drivenTestability;
    BackgroundJob m_drivenJob;
    BackgroundJob m_previewJob;
    BackgroundJob m_movesJob;
    BackgroundJob m_remedyJob;
};

} // namespace dftlens
