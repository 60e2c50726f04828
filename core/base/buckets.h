#pragma once

#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace dftlens {

/// Many short lists in one flat array, such as the successors of every node of a graph.
template <class Value>
class Buckets {
public:
    Buckets() = default;

    /// `produce(put)` must call `put(key, value)` for every entry. It runs twice: to count, then to fill.
    template <class Producer>
    Buckets(std::size_t keys, Producer produce) : m_starts(keys + 2, 0) {
        produce([this](std::uint32_t key, const Value&) { ++m_starts[key + 2]; });
        std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
        m_values.resize(m_starts.back());
        produce([this](std::uint32_t key, const Value& value) { m_values[m_starts[key + 1]++] = value; });
        m_starts.pop_back();
    }

    std::span<const Value> operator[](std::uint32_t key) const {
        return {m_values.data() + m_starts[key], m_values.data() + m_starts[key + 1]};
    }
    [[nodiscard]] std::uint32_t keyCount() const {
        return m_starts.empty() ? 0 : static_cast<std::uint32_t>(m_starts.size() - 1);
    }

private:
    std::vector<std::uint32_t> m_starts;
    std::vector<Value> m_values;
};

} // namespace dftlens
