#pragma once

// A unit is one pixel at a zoom of 100 %, and y grows downwards.

#include <algorithm>
#include <compare>
#include <cstdlib>

namespace dftlens {

/// Wires run on multiples of this, or exceptionally of half of it.
constexpr int gridStep = 8;

/// The width over the height that pictures aim at.
constexpr double screenAspect = 1.7;

/// The least multiple of `step` that is not below `value`.
constexpr int roundedUp(int value, int step = gridStep) {
    return value + (step - value % step) % step;
}

struct Point {
    int x = 0;
    int y = 0;

    Point operator+(Point other) const { return {x + other.x, y + other.y}; }
    auto operator<=>(const Point&) const = default;
};

inline int distance(Point a, Point b) {
    return std::abs(a.x - b.x) + std::abs(a.y - b.y);
}

struct Box {
    int left = 0;
    int top = 0;
    int right = 0;
    int bottom = 0;

    static Box around(Point a, Point b) {
        return {std::min(a.x, b.x), std::min(a.y, b.y), std::max(a.x, b.x), std::max(a.y, b.y)};
    }

    [[nodiscard]] int width() const { return right - left; }
    [[nodiscard]] int height() const { return bottom - top; }
    [[nodiscard]] Point centre() const { return {(left + right) / 2, (top + bottom) / 2}; }
    [[nodiscard]] Box grown(int margin) const {
        return {left - margin, top - margin, right + margin, bottom + margin};
    }
    [[nodiscard]] Box united(const Box& other) const {
        return {std::min(left, other.left), std::min(top, other.top), std::max(right, other.right),
                std::max(bottom, other.bottom)};
    }
    /// Boxes that only touch do not overlap.
    [[nodiscard]] bool overlaps(const Box& other) const {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }
    [[nodiscard]] bool contains(Point point) const {
        return left <= point.x && point.x <= right && top <= point.y && point.y <= bottom;
    }
    Box operator+(Point shift) const {
        return {left + shift.x, top + shift.y, right + shift.x, bottom + shift.y};
    }
    bool operator==(const Box&) const = default;
};

} // namespace dftlens
