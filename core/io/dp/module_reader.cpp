#include "core/io/dp/module_reader.h"

#include "core/base/names.h"
#include "core/io/dp/constant.h"
#include "core/io/dp/mode_check.h"
#include "core/io/dp/table_reader.h"

namespace dftlens::dp {
namespace {

std::optional<PortRole> roleOf(std::string_view keyword) {
    using enum PortRole;
    for (const auto& [word, role] :
         {std::pair{"input", A}, {"select", Select}, {"clock", Clock}, {"output", Y}}) {
        if (isKeyword(keyword, word)) {
            return role;
        }
    }
    return std::nullopt;
}

class ModuleReader {
public:
    ModuleReader(std::string name, const Line& heading, Sources& sources)
        : m_sources(sources), m_declared{heading}, m_module{std::move(name)} {}

    DeclaredModule read(std::span<const Line> body) && {
        // Each stage relies on the one before it, and would only echo that one's mistakes.
        if (readPorts(body) && readTable(body) && readModes(body)) {
            m_declared.definition = std::make_shared<const LibraryModule>(std::move(m_module));
        }
        return std::move(m_declared);
    }

private:
    /// Calls `read` for the lines whose first word `wants` accepts, and tells whether all went well.
    template <class Predicate, class Read>
    bool readEach(std::span<const Line> body, Predicate wants, Read read) {
        bool isSound = true;
        for (const Line& line : body) {
            if (Lexer lexer(line.text); wants(lexer.take())) {
                isSound = m_sources.attempt(line, [&] { read(line, lexer); }) && isSound;
            }
        }
        return isSound;
    }

    bool readPorts(std::span<const Line> body) {
        const auto isOutputLine = [](std::string_view word) { return roleOf(word) == PortRole::Y; };
        const auto isOtherLine = [&](std::string_view word) {
            return !isOutputLine(word) && !isKeyword(word, "row") && !isKeyword(word, "mode");
        };
        const auto read = [this](const Line&, Lexer& lexer) { readPort(lexer); };
        const bool inputsAreSound = readEach(body, isOtherLine, read);
        return readEach(body, isOutputLine, read) && inputsAreSound;
    }

    void readPort(Lexer& lexer) {
        const std::string_view keyword = lexer.previous();
        const std::optional<PortRole> role = roleOf(keyword);
        if (!role) {
            throw Mistake{keyword, Text::tr("'%1' cannot begin a line inside a module").arg(excerpt(keyword)),
                          Text::tr("A module holds input, select, clock, output, row and mode lines.")};
        }
        const std::string_view typedName = lexer.takeName();
        const std::uint32_t width = role == PortRole::Clock && lexer.atEnd() ? 1 : lexer.takeWidth();
        lexer.expectEnd();
        const std::string_view name = m_sources.nameOf(typedName);
        if (!m_declared.portByName.emplace(name, m_module.ports.size()).second) {
            throw Mistake{typedName, Text::tr("the port '%1' is declared twice").arg(excerpt(name))};
        }
        m_module.ports.push_back({std::string(name), width, *role});
    }

    bool readTable(std::span<const Line> body) {
        TableReader table(m_module, m_sources);
        const bool isSound = readEach(
            body, [](std::string_view word) { return isKeyword(word, "row"); },
            [&](const Line& line, Lexer& lexer) { table.readRow(line, lexer); });
        m_module.table = std::move(table).finish();
        return isSound;
    }

    bool readModes(std::span<const Line> body) {
        return readEach(
            body, [](std::string_view word) { return isKeyword(word, "mode"); },
            [this](const Line&, Lexer& lexer) {
                ModuleMode mode = readMode(lexer);
                checkMode(m_module, mode);
                m_module.modes.push_back(std::move(mode));
            });
    }

    ModuleMode readMode(Lexer& lexer) {
        ModuleMode mode;
        do {
            mode.from.push_back(takeBits(lexer, false));
        } while (listGoesOn(lexer));
        lexer.expect("->");
        do {
            mode.to.push_back(takeBits(lexer, true));
        } while (listGoesOn(lexer));
        while (!lexer.atEnd()) {
            readClause(lexer, mode);
        }
        if (!mode.onto && !mode.oneToOne) {
            mode.onto = mode.oneToOne = true;
        }
        return mode;
    }

    void readClause(Lexer& lexer, ModuleMode& mode) {
        constexpr std::uint32_t mostClocks = 1'000'000;
        if (lexer.accept("when")) {
            do {
                ModuleCondition& condition = mode.conditions.emplace_back(takeBits(lexer, false));
                if (lexer.accept("=")) {
                    condition.value = takeConstant(lexer).fitted(condition.bits.width);
                }
            } while (listGoesOn(lexer));
        } else if (lexer.accept("onto")) {
            mode.onto = true;
        } else if (lexer.accept("one-to-one")) {
            mode.oneToOne = true;
        } else if (lexer.accept("clocks")) {
            lexer.expect("=");
            mode.clocks = countOf(lexer.take(), 0, mostClocks);
        } else {
            throw lexer.expected(Text::tr("'when', 'onto', 'one-to-one' or 'clocks='"));
        }
    }

    static bool listGoesOn(Lexer& lexer) {
        const std::string next = lowered(lexer.peek());
        return lexer.accept(",") ||
               (isName(next) && next != "when" && next != "onto" && next != "one-to-one" && next != "clocks");
    }

    ModuleBits takeBits(Lexer& lexer, bool wantsOutput) {
        const std::string_view typed = lexer.takeName();
        const std::string name = unquoted(typed);
        const auto found = m_declared.portByName.find(name);
        if (found == m_declared.portByName.end()) {
            std::vector<std::string> names(m_module.ports.size());
            std::ranges::transform(m_module.ports, names.begin(), &ModulePort::name);
            throw Mistake{typed, Text::tr("'%1' has no port '%2'").arg(m_module.name).arg(excerpt(name)),
                          suggestName(name, names)};
        }
        const ModulePort& port = m_module.ports[found->second];
        if (isOutput(port.role) != wantsOutput) {
            throw Mistake{typed,
                          (wantsOutput ? Text::tr("'%1' is not an output") : Text::tr("'%1' is not an input"))
                              .arg(name),
                          Text::tr("A mode leads from inputs to outputs, and its conditions are inputs.")};
        }
        const BitRange range = lexer.takeRange(name, port.width);
        return {found->second, range.low, range.width};
    }

    Sources& m_sources;
    DeclaredModule m_declared;
    LibraryModule m_module;
};

} // namespace

bool beginsModuleLine(std::string_view firstWord) {
    return roleOf(firstWord) || isKeyword(firstWord, "row") || isKeyword(firstWord, "mode");
}

DeclaredModule readModule(std::string name, const Line& heading, std::span<const Line> body,
                          Sources& sources) {
    if (body.empty()) {
        sources.report(heading, {{}, Text::tr("the module '%1' has no ports").arg(excerpt(name))});
        return {heading};
    }
    return ModuleReader(std::move(name), heading, sources).read(body);
}

} // namespace dftlens::dp
