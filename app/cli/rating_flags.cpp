#include "app/cli/rating_flags.h"

#include "core/scan/cost_file.h"
#include "core/scan/decimal.h"

namespace dftlens {
namespace {

/// With enough places not to look as if it had reached the threshold.
std::string formatMiss(double figure, double threshold) {
    constexpr int mostPlaces = 17;
    int places = 4;
    while (places < mostPlaces && parseDecimal(formatDecimal(figure, places)) >= threshold) {
        ++places;
    }
    return formatDecimal(figure, places);
}

} // namespace

void RatingFlags::addTo(Arguments& arguments) {
    arguments.option("--costs", "FILE", m_costsPath,
                     Text::tr("A table of areas, as scan --show-costs prints it"));
    arguments.decimal("--require-testability", "X", m_testability,
                      Text::tr("Exit with status 3 if the data testability is below X (0 to 1)"), 0, 1);
    arguments.decimal("--require-testable-ratio", "X", m_testableRatio,
                      Text::tr("Exit with status 3 if the share of testable data bits is below X (0 to 1)"),
                      0, 1);
}

std::optional<RatingContext> RatingFlags::read(const CommandContext& context) const {
    std::optional<CostTable> table =
        m_costsPath.empty() ? context.costs : readCostTable(m_costsPath, context.diagnostics);
    if (!table) {
        return std::nullopt;
    }
    return RatingContext{Measure::Data, context.controls, std::move(*table)};
}

ExitStatus RatingFlags::check(const Figures& data, const CommandContext& context) const {
    ExitStatus status = ExitStatus::Done;
    const auto require = [&](double figure, std::optional<double> least, Text cause) {
        if (least && figure < *least) {
            context.diagnostics.error(
                context.design.original->location(),
                std::move(cause).arg(formatMiss(figure, *least)).arg(formatDecimal(*least)));
            status = ExitStatus::RequirementMissed;
        }
    };
    require(data.testability, m_testability, Text::tr("the data testability is %1, below the required %2"));
    require(data.testableRatio, m_testableRatio,
            Text::tr("the share of testable data bits is %1, below the required %2"));
    return status;
}

} // namespace dftlens
