#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <vector>

namespace dftlens {

/// A dense index that cannot be mixed up with one of another kind. By default it refers to nothing.
template <class Tag>
class Id {
public:
    constexpr Id() = default;
    constexpr explicit Id(std::size_t index) : m_index(static_cast<std::uint32_t>(index)) {}

    [[nodiscard]] constexpr std::uint32_t index() const { return m_index; }
    [[nodiscard]] constexpr bool isValid() const { return m_index != none; }
    constexpr Id operator+(std::size_t offset) const { return Id(m_index + offset); }
    constexpr auto operator<=>(const Id&) const = default;

private:
    static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();
    std::uint32_t m_index = none;
};

/// Consecutive ids.
template <class IdType>
struct IdRange {
    IdType first{0};
    std::uint32_t count = 0;

    struct Iterator {
        IdType id;
        IdType operator*() const { return id; }
        void operator++() { id = id + 1; }
        bool operator==(const Iterator&) const = default;
    };

    [[nodiscard]] Iterator begin() const { return {first}; }
    [[nodiscard]] Iterator end() const { return {first + count}; }
    [[nodiscard]] bool empty() const { return count == 0; }
    [[nodiscard]] IdType last() const { return first + (count - 1); }
    [[nodiscard]] bool contains(IdType id) const { return id.index() - first.index() < count; }
};

/// An array that is indexed by one kind of id.
template <class IdType, class Value>
class IdVector {
public:
    IdVector() = default;
    explicit IdVector(std::size_t size, const Value& value = Value()) : m_values(size, value) {}

    decltype(auto) operator[](IdType id) { return m_values[id.index()]; }
    decltype(auto) operator[](IdType id) const { return m_values[id.index()]; }

    IdType add(Value value) {
        m_values.push_back(std::move(value));
        return IdType(m_values.size() - 1);
    }
    void assign(std::size_t size, const Value& value) { m_values.assign(size, value); }
    void reserve(std::size_t size) { m_values.reserve(size); }

    [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(m_values.size()); }
    [[nodiscard]] bool empty() const { return m_values.empty(); }
    [[nodiscard]] IdRange<IdType> ids() const { return {IdType(0), size()}; }
    [[nodiscard]] auto begin() const { return m_values.begin(); }
    [[nodiscard]] auto end() const { return m_values.end(); }
    [[nodiscard]] auto begin() { return m_values.begin(); }
    [[nodiscard]] auto end() { return m_values.end(); }

private:
    std::vector<Value> m_values;
};

} // namespace dftlens
