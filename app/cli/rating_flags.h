#pragma once

#include "app/cli/command.h"
#include "core/search/rating.h"

namespace dftlens {

/// The table of areas and the thresholds, for the commands that rate a plan.
class RatingFlags {
public:
    void addTo(Arguments& arguments);

    /// Nothing if the table cannot be read.
    [[nodiscard]] std::optional<RatingContext> read(const CommandContext& context) const;
    /// Names each threshold that the data figures miss.
    [[nodiscard]] ExitStatus check(const Figures& data, const CommandContext& context) const;

private:
    std::string m_costsPath;
    std::optional<double> m_testability;
    std::optional<double> m_testableRatio;
};

} // namespace dftlens
