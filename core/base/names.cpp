#include "core/base/names.h"

#include <algorithm>
#include <numeric>

namespace dftlens {
namespace {

bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

/// Takes the number at the front of `text`, without its leading zeros.
std::string_view takeNumber(std::string_view& text) {
    const auto length = static_cast<std::size_t>(std::ranges::find_if_not(text, isDigit) - text.begin());
    std::string_view digits = text.substr(0, length);
    text.remove_prefix(length);
    digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size()));
    return digits;
}

std::size_t editDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t column = 1; column <= b.size(); ++column) {
            const std::size_t replaced = diagonal + (letter == b[column - 1] ? 0 : 1);
            diagonal = row[column];
            row[column] = std::min({replaced, row[column] + 1, row[column - 1] + 1});
        }
    }
    return row.back();
}

} // namespace

bool naturalLess(std::string_view a, std::string_view b) {
    std::string_view restA = a;
    std::string_view restB = b;
    while (!restA.empty() && !restB.empty()) {
        if (isDigit(restA.front()) && isDigit(restB.front())) {
            const std::string_view numberA = takeNumber(restA);
            const std::string_view numberB = takeNumber(restB);
            if (numberA != numberB) {
                return std::pair(numberA.size(), numberA) < std::pair(numberB.size(), numberB);
            }
        } else if (restA.front() != restB.front()) {
            return restA < restB;
        } else {
            restA.remove_prefix(1);
            restB.remove_prefix(1);
        }
    }
    return restA.empty() && restB.empty() ? a < b : restA.empty();
}

std::string lowered(std::string_view text) {
    std::string result(text);
    for (char& letter : result) {
        if (letter >= 'A' && letter <= 'Z') {
            letter = static_cast<char>(letter - 'A' + 'a');
        }
    }
    return result;
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
    return text.substr(0, text.find_last_not_of(blanks) + 1);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (std::size_t end = text.find(separator); end != std::string_view::npos; end = text.find(separator)) {
        parts.push_back(text.substr(0, end));
        text.remove_prefix(end + 1);
    }
    parts.push_back(text);
    return parts;
}

std::string bitRangeSuffix(std::uint32_t low, std::uint32_t width) {
    return "[" + (width > 1 ? std::to_string(low + width - 1) + ":" : "") + std::to_string(low) + "]";
}

std::string freeName(const std::string& wanted, const std::function<bool(const std::string&)>& isTaken) {
    std::string name = wanted;
    for (int number = 2; isTaken(name); ++number) {
        name = wanted + "_" + std::to_string(number);
    }
    return name;
}

Text suggestName(std::string_view typed, std::span<const std::string> candidates) {
    constexpr std::size_t longestCompared = 200;
    const std::string wanted = lowered(typed.substr(0, longestCompared));
    const std::string* nearest = nullptr;
    std::size_t least = std::max<std::size_t>(2, wanted.size() / 2 + 1);
    for (const std::string& candidate : candidates) {
        if (candidate.size() > wanted.size() + least || wanted.size() > candidate.size() + least) {
            continue;
        }
        const std::size_t distance = editDistance(wanted, lowered(candidate));
        if (distance < least ||
            (distance == least && nearest != nullptr && naturalLess(candidate, *nearest))) {
            least = distance;
            nearest = &candidate;
        }
    }
    return nearest != nullptr ? Text::tr("Did you mean '%1'?").arg(*nearest) : Text();
}

Text listNames(std::span<const std::string> names, std::size_t most) {
    std::vector<Text> shown;
    for (const std::string& name : names.first(std::min(most, names.size()))) {
        shown.push_back(Text::verbatim(name));
    }
    const Text list = Text::joined(shown, ", ");
    return names.size() <= most ? list : Text::tr("%1 and %2 more").arg(list).arg(names.size() - most);
}

} // namespace dftlens
