#pragma once

// Advice on the next edit. ratePlan and explainDrop are in rating.h.

#include "core/search/rating.h"

#include <stop_token>

namespace dftlens {

struct Move {
    enum class Kind : std::uint8_t { Scan, ScanPair, SplitChain, Observe, Control, ObserveAndControl };

    Kind kind = Kind::Scan;
    std::vector<std::string>
        subjects;     ///< The registers or the port; for a split, the new chain's first register.
    Text description; ///< "Scan REG3"; for a remedy, a whole sentence.
    RatedLayout result;
    double gain = 0; ///< In the objective's testability.
};

struct MoveOptions {
    bool offersTestPoints = false;
    std::size_t most = 8;
};

/// Edits that gain, best first by gain for their added area and pin overhead. On a large design only the
/// likeliest are tried. Empty if it was stopped or the plan does not apply.
std::vector<Move> rankMoves(const Circuit& original, const DftPlan& plan, const RatingContext& context,
                            const std::stop_token& stop = {}, const MoveOptions& options = {});

/// The cheapest edit after which a port of the original circuit has both marks on all its wired bits:
/// scanning one or two registers, or else a test point. Nothing if it has them already or carries no data, if
/// no such edit was found, or on a stop.
std::optional<Move> cheapestRemedy(const Circuit& original, const DftPlan& plan, std::string_view portName,
                                   const RatingContext& context, const std::stop_token& stop = {});

} // namespace dftlens
