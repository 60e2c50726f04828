#include "widgets/explore/background_search.h"

#include "widgets/explore/layout_words.h"
#include "widgets/text/translated.h"

namespace dftlens {
namespace {

/// Without the file's name: the trouble is with the search, and the window shows which design is open.
QString inWords(const Diagnostics& diagnostics) {
    QStringList lines;
    for (Diagnostic entry : diagnostics.entries()) {
        entry.where = {};
        QString line = translated(entry.toText());
        lines << line.replace(0, 1, line.left(1).toUpper());
    }
    return lines.join(u'\n');
}

} // namespace

BackgroundSearch::BackgroundSearch(QObject* parent) : QObject(parent) {
    connect(&m_job, &BackgroundJob::busyChanged, this, &BackgroundSearch::changed);
}

void BackgroundSearch::start(const QString& activity, std::shared_ptr<const Circuit> circuit,
                             std::vector<SearchRequest> requests) {
    m_outcomes.clear();
    for (const SearchRequest& request : requests) {
        m_outcomes.push_back({.method = request.method});
    }
    m_earlyEnd = {};
    m_job.start(activity,
                [this, circuit = std::move(circuit), requests = std::move(requests), end = m_earlyEnd](
                    const std::stop_token& stop, const BackgroundJob::Reporter& reporter) mutable {
                    const std::stop_callback endWithTheJob(stop, [&] { end.request_stop(); });
                    for (std::size_t index = 0;
                         index < requests.size() && (index == 0 || !end.stop_requested()); ++index) {
                        const auto post = [&](Outcome outcome) {
                            outcome.method = requests[index].method;
                            reporter.deliver([this, index, outcome = std::move(outcome)] {
                                m_outcomes[index] = outcome;
                                emit changed();
                            });
                        };
                        const auto report = [&](double share, const SearchResult& soFar) {
                            reporter.setProgress((static_cast<double>(index) + share) /
                                                 static_cast<double>(requests.size()));
                            post({.result = std::make_shared<SearchResult>(soFar)});
                        };
                        Diagnostics diagnostics;
                        std::optional<SearchResult> result =
                            searchLayouts(*circuit, requests[index], end.get_token(), report, diagnostics);
                        post({.result = result ? std::make_shared<SearchResult>(std::move(*result)) : nullptr,
                              .message = inWords(diagnostics),
                              .isFinal = true});
                    }
                    return BackgroundJob::Delivery();
                });
}

void BackgroundSearch::stop() {
    m_earlyEnd.request_stop();
}

void BackgroundSearch::clear() {
    m_outcomes.clear();
    m_job.cancel();
}

QString BackgroundSearch::describeEffort() const {
    const ResultPtr result = first().result;
    if (!result) {
        return {};
    }
    return (isRunning()        ? tr("Tried so far: %1.")
            : wasCutShort()    ? tr("Tried: %1. Stopped early.")
            : result->isProven ? tr("Tried: %1. Proven best.")
                               : tr("Tried: %1. Not proven best."))
        .arg(formatCount(result->evaluated));
}

bool BackgroundSearch::wasCutShort() const {
    return !isRunning() && std::ranges::any_of(m_outcomes, [](const Outcome& outcome) {
        return !outcome.isFinal || (outcome.result && outcome.result->wasStopped);
    });
}

} // namespace dftlens
