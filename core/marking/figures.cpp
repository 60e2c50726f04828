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

double logSum(double a, double b) {
    if (a == noMark || b == noMark) {
        return std::max(a, b);
    }
    return std::max(a, b) + std::log1p(std::exp(-std::abs(a - b)));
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
    const double portWidth = graph.bitsOf(range).width;
    PortRating rating{.logValue{{noMark, noMark}}};
    for (const VertexId id : range) {
        const std::uint32_t width = graph.vertices[id].bits.width;
        const double logShare = range.count == 1 ? 0 : std::log(width / portWidth);
        const double both = marks[Pass::Control][id].logValue + marks[Pass::Observe][id].logValue;
        if (graph.vertices[id].isRated(measure)) {
            rating.ratedBits += width;
            rating.testableBits += both != noMark ? width : 0;
        }
        rating.logTestability = std::min(0.0, logSum(rating.logTestability, both + logShare));
        for (const Pass pass : bothPasses) {
            const std::uint32_t marked = marks[pass][id].isReached() ? width : 0;
            rating.markedBits[pass] += marked;
            rating.markedRatedBits[pass] += graph.vertices[id].isRated(measure) ? marked : 0;
            rating.logValue[pass] =
                std::min(0.0, logSum(rating.logValue[pass], marks[pass][id].logValue + logShare));
        }
    }
    return rating;
}

} // namespace dftlens
