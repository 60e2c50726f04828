#pragma once

#include "core/io/dp/lexer.h"

namespace dftlens::dp {

/// A number as it was typed, before it meets the port that gives it a width.
struct Constant {
    enum class Form : std::uint8_t {
        Decimal, ///< `3`, `-1`: in as few bits as hold it.
        Digits,  ///< `0b011`, `0x1f`: as wide as its digits.
        Sized,   ///< `8'd3`
    };

    std::string_view text;
    BitVector bits;
    Form form = Form::Decimal;
    bool isNegative = false;

    /// Extended or cut, if that keeps its value. A sized constant has its own width only.
    [[nodiscard]] BitVector fitted(std::uint32_t width) const;
};

bool beginsConstant(std::string_view token);
Constant takeConstant(Lexer& lexer);

} // namespace dftlens::dp
