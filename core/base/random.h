#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace dftlens {

/// SplitMix64 (Steele, Lea and Flood). Unlike the standard distributions, it gives the same numbers
/// everywhere.
class Random {
public:
    explicit Random(std::uint64_t seed) : m_state(seed) {}

    std::uint64_t next() {
        m_state += 0x9e3779b97f4a7c15U;
        std::uint64_t mixed = (m_state ^ (m_state >> 30U)) * 0xbf58476d1ce4e5b9U;
        mixed = (mixed ^ (mixed >> 27U)) * 0x94d049bb133111ebU;
        return mixed ^ (mixed >> 31U);
    }
    std::uint32_t below(std::size_t bound) { return static_cast<std::uint32_t>(next() % bound); }
    std::uint32_t between(std::uint32_t lowest, std::uint32_t highest) {
        return lowest + below(highest - lowest + 1);
    }
    bool chance(double probability) { return static_cast<double>(next() >> 11U) * 0x1p-53 < probability; }

    template <class Value>
    const Value& pick(const std::vector<Value>& values) {
        return values[below(values.size())];
    }
    template <class Value>
    void shuffle(std::vector<Value>& values) {
        for (std::size_t left = values.size(); left > 1; --left) {
            std::swap(values[left - 1], values[below(left)]);
        }
    }

private:
    std::uint64_t m_state;
};

} // namespace dftlens
