#include "core/marking/figures.h"

#include <cmath>

namespace dftlens {
namespace {

/// Adds values from 0 to 1 in fixed point, so that the order of a file's lines cannot change the last digit.
class ExactSum {
public:
    void add(double value, std::uint32_t times) {
        const auto fixed = static_cast<std::uint64_t>(static_cast<std::int64_t>(value * 0x1p54));
        m_high += (fixed >> halfBits) * times;
        m_low += (fixed & lowBits(halfBits)) * times;
    }
    [[nodiscard]] double total() const {
        return static_cast<double>(m_high) * 0x1p-27 + static_cast<double>(m_low) * 0x1p-54;
    }

private:
    static constexpr std::uint32_t halfBits = 27;
    std::uint64_t m_high = 0;
    std::uint64_t m_low = 0;
};

/// Below this logarithm a value adds nothing to an ExactSum.
constexpr double negligible = -40;

/// The mean over a port's bits of values given as logarithms. It is exact where all are equal.
template <class LogValueOf>
double logMean(const PortGraph& graph, const VertexRange& range, LogValueOf logValueOf) {
    double largest = noMark;
    for (const VertexId id : range) {
        largest = std::max(largest, logValueOf(id));
    }
    if (range.count == 1 || largest == noMark) {
        return largest;
    }
    double sum = 0;
    for (const VertexId id : range) {
        sum += graph.vertices[id].bits.width * std::exp(logValueOf(id) - largest);
    }
    return largest + std::log(sum / graph.bitsOf(range).width);
}

} // namespace

Figures computeFigures(const PortGraph& graph, const PerPass<Marks>& marks, Measure measure) {
    Figures figures;
    PerPass<std::uint64_t> markedBits;
    PerPass<ExactSum> sums;
    for (const VertexId id : graph.vertices.ids()) {
        const Vertex& vertex = graph.vertices[id];
        if (!vertex.isRated(measure)) {
            continue;
        }
        figures.ratedBits += vertex.bits.width;
        if (marks[Pass::Control][id].isReached() && marks[Pass::Observe][id].isReached()) {
            figures.testableBits += vertex.bits.width;
        }
        for (const Pass pass : bothPasses) {
            const Mark& mark = marks[pass][id];
            markedBits[pass] += mark.isReached() ? vertex.bits.width : 0;
            if (mark.logValue > negligible) {
                sums[pass].add(std::exp(mark.logValue), vertex.bits.width);
            }
        }
    }
    if (figures.ratedBits == 0) {
        return figures;
    }
    const auto bits = static_cast<double>(figures.ratedBits);
    const auto figureOf = [&](Pass pass) {
        return static_cast<double>(markedBits[pass]) / bits * (1 + sums[pass].total() / bits) / 2;
    };
    figures.controllability = figureOf(Pass::Control);
    figures.observability = figureOf(Pass::Observe);
    figures.testability = figures.controllability * figures.observability;
    figures.testableRatio = static_cast<double>(figures.testableBits) / bits;
    return figures;
}

PortRating ratePort(const PortGraph& graph, const PerPass<Marks>& marks, Measure measure, PortId port) {
    const VertexRange range = graph.verticesOf(port);
    const auto both = [&](VertexId id) {
        return marks[Pass::Control][id].logValue + marks[Pass::Observe][id].logValue;
    };
    PortRating rating{.logTestability = logMean(graph, range, both)};
    for (const Pass pass : bothPasses) {
        rating.logValue[pass] = logMean(graph, range, [&](VertexId id) { return marks[pass][id].logValue; });
    }
    for (const VertexId id : range) {
        const std::uint32_t width = graph.vertices[id].bits.width;
        const std::uint32_t rated = graph.vertices[id].isRated(measure) ? width : 0;
        rating.ratedBits += rated;
        rating.testableBits += both(id) != noMark ? rated : 0;
        for (const Pass pass : bothPasses) {
            if (marks[pass][id].isReached()) {
                rating.markedBits[pass] += width;
                rating.markedRatedBits[pass] += rated;
            }
        }
    }
    return rating;
}

} // namespace dftlens
