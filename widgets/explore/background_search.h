#pragma once

#include "core/search/search.h"
#include "widgets/panels/background_job.h"

namespace dftlens {

using ResultPtr = std::shared_ptr<const SearchResult>;

/// Searches that run in the background one after another, and what they have found so far.
class BackgroundSearch : public QObject {
    Q_OBJECT

public:
    struct Outcome {
        SearchMethod method = SearchMethod::Auto;
        ResultPtr result; ///< Null before the first report, and after an error.
        QString message;  ///< The error or the warning.
        bool isFinal = false;
    };

    explicit BackgroundSearch(QObject* parent = nullptr);

    void start(const QString& activity, std::shared_ptr<const Circuit> circuit,
               std::vector<SearchRequest> requests);
    /// Asks for the best so far, which arrives a moment later.
    void stop();
    void clear();

    [[nodiscard]] bool hasStarted() const { return !m_outcomes.empty(); }
    [[nodiscard]] bool isRunning() const { return m_job.isBusy(); }
    /// Whether it was stopped or cancelled.
    [[nodiscard]] bool wasCutShort() const;
    /// One for each request.
    [[nodiscard]] const std::vector<Outcome>& outcomes() const { return m_outcomes; }
    /// Empty until it has started.
    [[nodiscard]] Outcome first() const { return hasStarted() ? m_outcomes.front() : Outcome(); }
    /// How many layouts the first search has tried, and what that proves; empty before it has reported.
    [[nodiscard]] QString describeEffort() const;
    BackgroundJob& job() { return m_job; }

signals:
    void changed();

private:
    std::vector<Outcome> m_outcomes;
    std::stop_source m_earlyEnd;
    BackgroundJob m_job;
};

} // namespace dftlens
