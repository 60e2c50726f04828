#include "core/io/dp/table_reader.h"

#include <numeric>

namespace dftlens::dp {
namespace {

using Widths = std::vector<std::size_t>;

Widths widthsOf(const LibraryModule& module, bool isOutputSide) {
    Widths widths;
    for (const ModulePort& port : module.ports) {
        if (isOutput(port.role) == isOutputSide) {
            widths.push_back(port.width);
        }
    }
    return widths;
}

std::size_t sumOf(const Widths& widths) {
    return std::reduce(widths.begin(), widths.end());
}

bool disagree(const TruthTable::Row& a, const TruthTable::Row& b) {
    return ((a.value ^ b.value) & ~a.unknown & ~b.unknown) != 0;
}

Mistake wrongDigitCount(std::string_view text, const Widths& widths, bool isOutputSide) {
    std::vector<Text> numbers;
    for (const std::size_t width : widths) {
        numbers.push_back(Text::verbatim(std::to_string(width)));
    }
    return {text,
            isOutputSide ? Text::tr("these digits do not match the module's outputs")
                         : Text::tr("these digits do not match the module's inputs"),
            Text::tr("Give one digit for each bit: %1.").arg(Text::joined(numbers, " + "))};
}

} // namespace

void TableReader::startTable() {
    const std::size_t inputs = sumOf(widthsOf(m_module, false));
    const std::size_t outputs = sumOf(widthsOf(m_module, true));
    if (inputs > TruthTable::mostInputs || outputs == 0 || outputs > TruthTable::mostOutputs) {
        m_isImpossible = true;
        throw Mistake{
            {},
            Text::tr("a truth table has up to %1 input bits and 1 to %2 output bits, but '%3' has %4 and %5")
                .arg(TruthTable::mostInputs)
                .arg(TruthTable::mostOutputs)
                .arg(m_module.name)
                .arg(inputs)
                .arg(outputs),
            Text::tr("Describe it by its modes instead.")};
    }
    m_table = TruthTable{static_cast<std::uint32_t>(inputs), static_cast<std::uint32_t>(outputs)};
    m_table->rows.assign(std::size_t{1} << inputs, {0, lowBits(m_table->outputBits)});
}

TruthTable::Row TableReader::readDigits(std::string_view text, bool isOutputSide) const {
    std::string digits;
    Widths groups;
    bool startsGroup = true;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (std::string_view("01-xX").find(text[at]) != std::string_view::npos) {
            groups.resize(groups.size() + (startsGroup ? 1 : 0));
            ++groups.back();
            digits += text[at];
            startsGroup = false;
        } else if (text[at] == ' ' || text[at] == '\t') {
            startsGroup = true;
        } else if (text[at] != '_') {
            throw Mistake{text.substr(at), Text::tr("a row has only the digits 0, 1, - and x")};
        }
    }
    // Spaces are free, but one group a port with other lengths than the ports' means a mixed-up order.
    const Widths widths = widthsOf(m_module, isOutputSide);
    if (digits.size() != sumOf(widths) || (groups.size() == widths.size() && groups != widths)) {
        throw wrongDigitCount(Lexer(text).peek(), widths, isOutputSide);
    }
    TruthTable::Row row;
    std::size_t offset = 0;
    for (const std::size_t width : widths) {
        for (std::size_t bit = 0; bit < width; ++bit) {
            const char digit = digits[offset + width - 1 - bit];
            row.value |= BitMask{digit == '1'} << (offset + bit);
            row.unknown |= BitMask{digit != '0' && digit != '1'} << (offset + bit);
        }
        offset += width;
    }
    return row;
}

Mistake TableReader::contradiction(const WrittenRow& row) const {
    const auto earlier = std::ranges::find_if(m_rows, [&](const WrittenRow& other) {
        return !disagree(other.inputs, row.inputs) && disagree(other.outputs, row.outputs);
    });
    return {{},
            Text::tr("this row contradicts the one on %1").arg(m_sources.mention(earlier->line, row.line))};
}

void TableReader::readRow(const Line& line, Lexer& lexer) {
    if (m_isImpossible) {
        return;
    }
    if (!m_table) {
        startTable();
    }
    const std::string_view start = lexer.peek();
    while (!lexer.atEnd() && lexer.peek() != ":") {
        lexer.take();
    }
    lexer.expect(":");
    const std::string_view inputs = spanning(start, lexer.previous().substr(0, 0));
    const std::string_view outputs = line.text.substr(lexer.peek().data() - line.text.data());
    const WrittenRow row{line, readDigits(inputs, false),
                         readDigits(outputs.substr(0, outputs.find('#')), true)};
    m_rows.push_back(row);
    BitMask free = 0;
    do {
        TruthTable::Row& entry = m_table->rows[row.inputs.value | free];
        if (disagree(entry, row.outputs)) {
            throw contradiction(row);
        }
        entry = {entry.value | row.outputs.value, entry.unknown & row.outputs.unknown};
        free = (free - row.inputs.unknown) & row.inputs.unknown;
    } while (free != 0);
}

} // namespace dftlens::dp
