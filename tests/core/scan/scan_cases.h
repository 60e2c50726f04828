#pragma once

#include "core/base/random.h"
#include "core/search/search.h"

namespace dftlens::test {

/// Of any style, and with slices, constants and enables two times in three.
Circuit anyCircuit(Random& random, std::uint32_t registers);

/// Some of the registers, in any order and any number of chains.
std::vector<ChainNames> anyChains(Random& random, const Circuit& circuit);

Circuit diffeq();
Circuit decoy();
/// A and the split B on the rising edge of one clock, N on its falling edge, C on another clock, and a latch
/// L.
Circuit twoClocks();

/// Throws the messages if the search fails.
SearchResult search(const Circuit& circuit, const SearchRequest& request);
/// The messages of a search that must fail.
std::string refusal(const Circuit& circuit, const SearchRequest& request);

bool areSame(const Figures& a, const Figures& b);
/// Whether figures and costs are exactly those of the plan when it is built in.
bool isTrue(const Circuit& circuit, const RatedLayout& layout, const RatingContext& context = {});

} // namespace dftlens::test
