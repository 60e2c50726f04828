#pragma once

#include "core/base/random.h"
#include "core/diagram/channel_router.h"

#include <stop_token>

namespace dftlens::layout {

/// All decisions about a section. It refers to its Layers, which must outlive it.
struct Arrangement {
    Order order;
    Heights heights;
    std::vector<ChannelRoute> routes;
};

Arrangement arrange(const Layers& layers, Order order);

/// How far a column's figures reach to the left and right of its axis.
struct ColumnReach {
    int left = 0;
    int right = 0;
};
std::vector<ColumnReach> measureColumns(const Section& section, const Layers& layers);

int trackPitch(const ChannelRoute& route);
int channelWidth(const ChannelRoute& route);

struct RatedArrangement {
    Arrangement arrangement;
    double cost = 0; ///< In crossings: bends, length and a poor fit on a screen count as so many of them.
};

/// Simulated annealing over the order, with every trial placed and routed in full. Only small pictures can
/// afford it, but they are the ones that are looked at closely.
RatedArrangement polish(const Section& section, const Layers& layers, Order order, int trials, Random& random,
                        const std::stop_token& stop);

} // namespace dftlens::layout
