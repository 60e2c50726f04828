#include "core/base/graph.h"

#include <algorithm>
#include <limits>

namespace dftlens {
namespace {
constexpr std::uint32_t unset = std::numeric_limits<std::uint32_t>::max();
}

// Tarjan's algorithm, on a stack of our own because chains can be a million nodes long.
std::vector<std::uint32_t> strongComponents(const Digraph& graph) {
    struct Frame {
        std::uint32_t node;
        std::uint32_t order;
        std::uint32_t nextEdge;
    };
    const std::uint32_t size = graph.keyCount();
    std::vector<std::uint32_t> component(size, unset);
    std::vector<std::uint32_t> lowest(size, unset);
    std::vector<std::uint32_t> open;
    std::vector<Frame> frames;
    std::uint32_t visited = 0;
    std::uint32_t components = 0;

    const auto enter = [&](std::uint32_t node) {
        lowest[node] = visited;
        frames.push_back({node, visited++, 0});
        open.push_back(node);
    };
    const auto leave = [&](const Frame& frame) {
        if (lowest[frame.node] != frame.order) {
            return;
        }
        while (component[frame.node] == unset) {
            component[open.back()] = components;
            open.pop_back();
        }
        ++components;
    };
    for (std::uint32_t root = 0; root < size; ++root) {
        if (lowest[root] == unset) {
            enter(root);
        }
        while (!frames.empty()) {
            Frame& frame = frames.back();
            const auto successors = graph[frame.node];
            if (frame.nextEdge == successors.size()) {
                leave(frame);
                frames.pop_back();
                continue;
            }
            const std::uint32_t next = successors[frame.nextEdge];
            if (lowest[next] == unset) {
                enter(next);
                continue;
            }
            if (component[next] == unset) {
                lowest[frame.node] = std::min(lowest[frame.node], lowest[next]);
            }
            ++frame.nextEdge;
        }
    }
    return component;
}

std::vector<std::uint32_t> shortestCycle(const Digraph& graph, std::uint32_t start) {
    std::vector<std::uint32_t> cameFrom(graph.keyCount(), unset);
    std::vector<std::uint32_t> queue{start};
    for (std::size_t head = 0; head < queue.size() && cameFrom[start] == unset; ++head) {
        for (const std::uint32_t next : graph[queue[head]]) {
            if (cameFrom[next] == unset) {
                cameFrom[next] = queue[head];
                queue.push_back(next);
            }
        }
    }
    std::vector<std::uint32_t> cycle;
    if (cameFrom[start] != unset) {
        for (std::uint32_t node = cameFrom[start]; node != start; node = cameFrom[node]) {
            cycle.push_back(node);
        }
        cycle.push_back(start);
        std::ranges::reverse(cycle);
    }
    return cycle;
}

std::vector<bool> reachable(const Digraph& graph, std::vector<std::uint32_t> seeds) {
    std::vector<bool> reached(graph.keyCount());
    for (const std::uint32_t seed : seeds) {
        reached[seed] = true;
    }
    while (!seeds.empty()) {
        const std::uint32_t node = seeds.back();
        seeds.pop_back();
        for (const std::uint32_t next : graph[node]) {
            if (!reached[next]) {
                reached[next] = true;
                seeds.push_back(next);
            }
        }
    }
    return reached;
}

} // namespace dftlens
