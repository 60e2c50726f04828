#include "core/diagram/channel_router.h"

#include <set>

namespace dftlens::layout {
namespace {

constexpr int halfStep = gridStep / 2;

bool overlap(const Trunk& a, const Trunk& b) {
    return a.top <= b.bottom && b.top <= a.bottom;
}

int countInside(std::span<const Contact> contacts, const Trunk& trunk, const Heights& heights) {
    return static_cast<int>(std::ranges::count_if(contacts, [&](const Contact& contact) {
        const int y = heightOf(contact, heights);
        return trunk.top <= y && y <= trunk.bottom;
    }));
}

int crossingsBetween(const Trunk& left, const Trunk& right, const Heights& heights) {
    return countInside(left.right, right, heights) + countInside(right.left, left, heights);
}

class ChannelRouter {
public:
    ChannelRouter(const std::vector<ChannelNet>& nets, const Heights& heights) : m_heights(heights) {
        m_trunks.reserve(nets.size());
        for (const ChannelNet& net : nets) {
            Trunk trunk{&net, net.left, net.right};
            measure(trunk);
            (trunk.isStraight() ? m_route.trunks : m_trunks).push_back(trunk);
        }
    }

    ChannelRoute route() && {
        if (!m_trunks.empty()) {
            std::ranges::sort(m_trunks, {}, [this](const Trunk& trunk) { return firstGuess(trunk); });
            findDemands();
            orderByDemands();
            sift();
            assignTracks();
        }
        return std::move(m_route);
    }

private:
    void measure(Trunk& trunk) const {
        trunk.top =
            trunk.dogleg.value_or(heightOf((trunk.left.empty() ? trunk.right : trunk.left)[0], m_heights));
        trunk.bottom = trunk.top;
        for (const std::span<const Contact> side : {trunk.left, trunk.right}) {
            for (const Contact& contact : side) {
                trunk.top = std::min(trunk.top, heightOf(contact, m_heights));
                trunk.bottom = std::max(trunk.bottom, heightOf(contact, m_heights));
            }
        }
    }

    /// Turns nest against their side, and steps form a staircase.
    [[nodiscard]] std::tuple<int, int, WireId> firstGuess(const Trunk& trunk) const {
        if (trunk.right.empty()) {
            return {0, trunk.bottom - trunk.top, trunk.net->wire};
        }
        if (trunk.left.empty()) {
            return {3, trunk.top - trunk.bottom, trunk.net->wire};
        }
        const int entry = heightOf(trunk.left[0], m_heights);
        return entry == trunk.top ? std::tuple(1, -entry, trunk.net->wire)
                                  : std::tuple(2, entry, trunk.net->wire);
    }

    void findDemands() {
        std::vector<std::pair<int, std::size_t>> fromLeft;
        for (std::size_t trunk = 0; trunk < m_trunks.size(); ++trunk) {
            for (const Contact& contact : m_trunks[trunk].left) {
                fromLeft.emplace_back(heightOf(contact, m_heights), trunk);
            }
        }
        std::ranges::sort(fromLeft);
        m_before.resize(m_trunks.size());
        for (std::size_t trunk = 0; trunk < m_trunks.size(); ++trunk) {
            for (const Contact& contact : m_trunks[trunk].right) {
                const int y = heightOf(contact, m_heights);
                const auto facing = std::ranges::lower_bound(fromLeft, std::pair(y, std::size_t{0}));
                if (facing != fromLeft.end() && facing->first == y && facing->second != trunk) {
                    m_before[trunk].push_back(facing->second);
                }
            }
        }
    }

    /// Depth first: a trunk takes its place once all that must lie on its left have theirs.
    void orderByDemands() {
        enum class Visit : std::uint8_t { Never, Open, Done };
        const std::size_t count = m_trunks.size();
        std::vector<Visit> visits(count, Visit::Never);
        std::vector<std::pair<std::size_t, std::size_t>> stack;
        for (std::size_t root = 0; root < count; ++root) {
            if (visits[root] == Visit::Never) {
                stack.emplace_back(root, 0);
            }
            while (!stack.empty()) {
                const std::size_t trunk = stack.back().first;
                const std::size_t demand = stack.back().second++;
                visits[trunk] = Visit::Open;
                if (demand == m_before[trunk].size()) {
                    visits[trunk] = Visit::Done;
                    m_order.push_back(trunk);
                    stack.pop_back();
                } else if (const std::size_t other = m_before[trunk][demand]; other < count) {
                    if (visits[other] == Visit::Never) {
                        stack.emplace_back(other, 0);
                    } else if (visits[other] == Visit::Open) {
                        splitOffLeftHalf(other);
                    }
                }
            }
        }
    }

    /// Nothing must lie on the left of a left half, so it can take its place at once.
    void splitOffLeftHalf(std::size_t whole) {
        Trunk half = m_trunks[whole];
        half.dogleg = freeHeight(half);
        m_trunks[whole].dogleg = half.dogleg;
        m_trunks[whole].left = {};
        half.right = {};
        measure(half);
        measure(m_trunks[whole]);

        const std::size_t index = m_trunks.size();
        m_trunks.push_back(half);
        for (std::vector<std::size_t>& before : m_before) {
            std::ranges::replace(before, whole, index);
        }
        m_before.emplace_back();
        m_before[whole].push_back(index);
        m_order.push_back(index);
    }

    /// A height at which no other wire runs: on the grid if the trunk spans such a one.
    [[nodiscard]] int freeHeight(const Trunk& trunk) const {
        std::set<int> taken;
        for (const std::vector<Trunk>* trunks : {&m_trunks, &m_route.trunks}) {
            for (const Trunk& other : *trunks) {
                taken.insert(other.dogleg.value_or(other.top));
                for (const std::span<const Contact> side : {other.left, other.right}) {
                    for (const Contact& contact : side) {
                        taken.insert(heightOf(contact, m_heights));
                    }
                }
            }
        }
        int y = trunk.top;
        while (y < trunk.bottom && taken.contains(y)) {
            y += gridStep;
        }
        if (y == trunk.bottom) {
            for (y = trunk.top + halfStep; taken.contains(y);) {
                y += gridStep;
            }
        }
        return y;
    }

    /// Moves each trunk in turn to where it crosses fewest others.
    void sift() {
        constexpr int mostRounds = 3;
        bool hasImproved = true;
        for (int round = 0; round < mostRounds && hasImproved; ++round) {
            hasImproved = false;
            for (std::ptrdiff_t place = 0; place < std::ssize(m_order); ++place) {
                const auto [gain, target] = std::max(bestMove(place, -1), bestMove(place, 1));
                if (gain > 0) {
                    const std::size_t trunk = m_order[place];
                    m_order.erase(m_order.begin() + place);
                    m_order.insert(m_order.begin() + target, trunk);
                    hasImproved = true;
                }
            }
        }
    }

    /// The crossings saved, and the place.
    [[nodiscard]] std::pair<int, std::ptrdiff_t> bestMove(std::ptrdiff_t place, int direction) const {
        constexpr int reach = 100;
        std::pair<int, std::ptrdiff_t> best{0, place};
        int gain = 0;
        for (std::ptrdiff_t at = place + direction;
             at >= 0 && at < std::ssize(m_order) && std::abs(at - place) < reach; at += direction) {
            const std::size_t left = m_order[std::min(at, place)];
            const std::size_t right = m_order[std::max(at, place)];
            if (!overlap(m_trunks[left], m_trunks[right])) {
                continue;
            }
            if (std::ranges::find(m_before[right], left) != m_before[right].end()) {
                break;
            }
            gain += crossingsBetween(m_trunks[left], m_trunks[right], m_heights) -
                    crossingsBetween(m_trunks[right], m_trunks[left], m_heights);
            if (gain > best.first) {
                best = {gain, at};
            }
        }
        return best;
    }

    /// Each trunk goes as far left as those before it allow.
    void assignTracks() {
        const int top = std::ranges::min(m_trunks, {}, &Trunk::top).top;
        const int bottom = std::ranges::max(m_trunks, {}, &Trunk::bottom).bottom;
        std::vector<int> firstFree((bottom - top) / halfStep + 2, 0);
        for (const std::size_t index : m_order) {
            Trunk& trunk = m_trunks[index];
            const auto begin = firstFree.begin() + (trunk.top - top) / halfStep;
            const auto end = firstFree.begin() + (trunk.bottom - top) / halfStep + 2;
            trunk.track = *std::max_element(begin, end);
            std::fill(begin, end, trunk.track + 1);
            m_route.trackCount = std::max(m_route.trackCount, trunk.track + 1);
            m_route.trunks.push_back(trunk);
        }
    }

    const Heights& m_heights;
    std::vector<Trunk> m_trunks;                    ///< Those that are not straight.
    std::vector<std::vector<std::size_t>> m_before; ///< For each, those that must lie on its left.
    std::vector<std::size_t> m_order;
    ChannelRoute m_route;
};

} // namespace

ChannelRoute routeChannel(const std::vector<ChannelNet>& nets, const Heights& heights) {
    return ChannelRouter(nets, heights).route();
}

int countCrossings(const ChannelRoute& route, const Heights& heights) {
    int crossings = 0;
    for (auto left = route.trunks.begin(); left != route.trunks.end(); ++left) {
        for (auto right = left + 1; right != route.trunks.end(); ++right) {
            crossings += overlap(*left, *right) ? crossingsBetween(*left, *right, heights) : 0;
        }
    }
    return crossings;
}

} // namespace dftlens::layout
