#include "core/flow/ranking.h"

namespace dftlens {

Verdict verdictOf(const PortRating& rating) {
    if (rating.ratedBits == 0) {
        return Verdict::Unrated;
    }
    const bool isControllable = rating.markedRatedBits[Pass::Control] > 0;
    const bool isObservable = rating.markedRatedBits[Pass::Observe] > 0;
    if (isControllable && isObservable) {
        return rating.testableBits == rating.ratedBits ? Verdict::Testable : Verdict::Partly;
    }
    if (isControllable || isObservable) {
        return isControllable ? Verdict::Unobservable : Verdict::Uncontrollable;
    }
    return Verdict::Neither;
}

Text describe(Verdict verdict) {
    switch (verdict) {
    case Verdict::Neither:
        return Text::tr("no path in or out");
    case Verdict::Uncontrollable:
        return Text::tr("no path in");
    case Verdict::Unobservable:
        return Text::tr("no path out");
    case Verdict::Partly:
        return Text::tr("partly testable");
    case Verdict::Testable:
        return Text::tr("testable");
    case Verdict::Unrated:
        break;
    }
    return Text::tr("not rated");
}

Text describeValue(const PortRating& rating, Pass pass) {
    const std::uint32_t marked = rating.markedRatedBits[pass];
    if (marked == 0) {
        return Text::tr("no mark");
    }
    return marked < rating.ratedBits ? Text::tr("%1/%2 bits").arg(marked).arg(rating.ratedBits)
                                     : Text::verbatim(formatValue(rating.logValue[pass]));
}

void sortWorstFirst(std::vector<RankedPort>& ports) {
    // Small keys sort far faster than the ratings, and the position keeps equals in their order.
    std::vector<std::tuple<Verdict, std::int64_t, double, std::uint32_t>> keys;
    keys.reserve(ports.size());
    for (const auto& [port, rating] : ports) {
        const double logValue = rating.logTestability != noMark ? rating.logTestability
                                                                : std::max(rating.logValue[Pass::Control],
                                                                           rating.logValue[Pass::Observe]);
        keys.emplace_back(verdictOf(rating), std::int64_t{rating.testableBits} - rating.ratedBits, logValue,
                          keys.size());
    }
    std::ranges::sort(keys);
    std::vector<RankedPort> sorted;
    sorted.reserve(ports.size());
    for (const auto& key : keys) {
        sorted.push_back(ports[std::get<std::uint32_t>(key)]);
    }
    ports = std::move(sorted);
}

std::vector<RankedPort> rankPorts(const MarkedCircuit& marked) {
    std::vector<RankedPort> ranked;
    ranked.reserve(marked.circuit.ports().count);
    for (const PortId port : marked.circuit.ports()) {
        if (const PortRating rating = marked.rate(port); rating.ratedBits > 0) {
            ranked.push_back({port, rating});
        }
    }
    sortWorstFirst(ranked);
    return ranked;
}

} // namespace dftlens
