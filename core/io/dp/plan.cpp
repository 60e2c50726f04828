#include "core/io/dp/plan.h"

#include "core/base/files.h"
#include "core/base/names.h"
#include "core/io/dp/port_planner.h"

#include <unordered_set>

namespace dftlens::dp {
namespace {

class Planner {
public:
    Planner(const Outline& outline, Sources& sources)
        : m_outline(outline), m_sources(sources), m_plan{NameTable(outline.elementLines.size())} {}

    Plan run() && {
        constexpr std::size_t usualPorts = 4;
        m_plan.scopes.add({});
        for (const Line& line : m_outline.scopeLines) {
            m_mayLackScope |= !m_sources.attempt(line, [&] { planScope(line); });
        }
        m_plan.elements.reserve(m_outline.elementLines.size());
        m_plan.ports.reserve(m_outline.elementLines.size() * usualPorts);
        for (std::uint32_t index = 0; index < m_outline.elementLines.size(); ++index) {
            if (!m_sources.attempt(m_outline.elementLines[index], [&] { planLine(index); })) {
                writeOff(index);
            }
        }
        return std::move(m_plan);
    }

private:
    void planScope(const Line& line) {
        Lexer lexer(line.text);
        lexer.take();
        const std::string_view typed = lexer.takeName();
        const std::string_view path = m_sources.nameOf(typed);
        m_settings.read(lexer);
        Scope scope{std::string(path), m_settings.name("module"), takeScope("parent")};
        m_settings.expectNoOthers(path);
        if (!m_scopes.emplace(path, ScopeId(m_plan.scopes.size())).second) {
            throw Mistake{typed, Text::tr("the scope '%1' is declared twice").arg(excerpt(path))};
        }
        m_plan.scopes.add(std::move(scope));
    }

    ScopeId takeScope(std::string_view key) {
        const std::string path = m_settings.name(key);
        if (path.empty()) {
            return ScopeId(0);
        }
        if (const auto found = m_scopes.find(path); found != m_scopes.end()) {
            return found->second;
        }
        if (m_mayLackScope || m_outline.isIncomplete) {
            throw Mistake{};
        }
        throw Mistake{m_settings.value(key), Text::tr("unknown scope '%1'").arg(excerpt(path)),
                      Text::tr("Declare it on a 'scope' line, above the scopes inside it.")};
    }

    void planLine(std::uint32_t index) {
        PlannedElement element{m_outline.elementLines[index]};
        Lexer lexer(element.line.text);
        if (!isName(lexer.peek())) {
            throw lexer.expected(Text::tr("a keyword such as 'input' or 'reg'"));
        }
        const std::string_view word = lexer.take();
        const std::string keyword = lowered(word);
        const KindInfo* kind = findKind(keyword);
        if (keyword == "clock" || keyword == "inout" || (kind != nullptr && kind->family == Family::Pin)) {
            planPin(index, keyword, lexer);
            return;
        }
        // Modules come first, so that a kind of element that is added later cannot break an older file.
        const auto module = m_outline.modules.find(m_sources.nameOf(word));
        const bool isInstance = module != m_outline.modules.end();
        if (isInstance ? !module->second.definition : kind == nullptr) {
            throw isInstance ? Mistake{} : unknownKeyword(word);
        }
        const std::string_view typedName = lexer.takeName();
        element.name = m_sources.nameOf(typedName);
        element.kind = isInstance ? ElementKind::Module : kind->kind;
        const std::uint32_t width = isInstance ? 0 : lexer.takeWidth();
        m_settings.read(lexer, isInstance);
        annotate(element);
        const std::vector<PlannedPort>& ports = isInstance
                                                    ? m_portPlanner.planInstance(element, module->second)
                                                    : m_portPlanner.planElement(element, width);
        declare(index, typedName, ports);
        add(std::move(element), ports);
    }

    [[nodiscard]] Mistake unknownKeyword(std::string_view word) const {
        if (m_outline.isIncomplete) {
            return {};
        }
        if (beginsModuleLine(word) || isKeyword(word, "end")) {
            return {word,
                    Text::tr("'%1' belongs to a module, but no 'module' line comes before it").arg(word)};
        }
        std::vector<std::string> known(statementKeywords().begin(), statementKeywords().end());
        for (const KindInfo& kind : allKinds()) {
            known.emplace_back(kind.keyword);
        }
        for (const auto& [name, module] : m_outline.modules) {
            known.emplace_back(name);
        }
        return {word, Text::tr("'%1' is neither a keyword nor a module").arg(excerpt(word)),
                suggestName(isKeyword(word, "register") ? "reg" : word, known)};
    }

    void planPin(std::uint32_t index, std::string_view keyword, Lexer& lexer) {
        const bool hasInput = keyword != "output";
        const bool hasOutput = keyword == "output" || keyword == "inout";
        PinDetails details{.isClock = keyword == "clock"};
        const std::string_view typedName = lexer.takeName();
        const std::uint32_t width = details.isClock && !isNumber(lexer.peek()) ? 1 : lexer.takeWidth();
        std::string_view signal;
        if (hasOutput) {
            lexer.expect("=");
            signal = takeValue(lexer);
        }
        m_settings.read(lexer);
        details.isBidirectional = keyword == "inout" || m_settings.flag("bidirectional");
        const std::string_view tap = m_settings.value("@tap");
        const bool isRenamed = !m_settings.name("@name").empty();
        const auto pinOfKind = [&](ElementKind kind) {
            PlannedElement pin{.line = m_outline.elementLines[index],
                               .name = m_sources.nameOf(isRenamed ? m_settings.value("@name") : typedName),
                               .kind = kind};
            annotate(pin);
            m_settings.expectNoOthers(pin.name);
            if (details.isClock || details.isBidirectional || !tap.empty()) {
                pin.ensureExtras().details = details;
                pin.extras->tap = tap;
            }
            claimPinName(pin, typedName);
            return pin;
        };
        if (hasInput) {
            PlannedElement pin = pinOfKind(ElementKind::Input);
            const PlannedPort port{.width = width};
            declare(index, typedName, {&port, 1});
            const ElementId id = add(std::move(pin), {&port, 1});
            if (details.isClock) {
                m_plan.clocks.push_back(id);
            }
        }
        if (hasOutput) {
            const PlannedPort port{signal, width, PortRole::A};
            add(pinOfKind(ElementKind::Output), {&port, 1});
        }
    }

    static bool isBidirectional(const PlannedElement& pin) {
        const auto* details = pin.extras ? std::get_if<PinDetails>(&pin.extras->details) : nullptr;
        return details != nullptr && details->isBidirectional;
    }

    /// Only the two halves of an inout share a name.
    void claimPinName(const PlannedElement& pin, std::string_view typedName) {
        const auto found = m_plan.pins.find(pin.name);
        if (found == m_plan.pins.end()) {
            return;
        }
        const PlannedElement& other = m_plan.elements[found->second];
        if (other.kind == pin.kind || !isBidirectional(other) || !isBidirectional(pin) ||
            !m_pairedPins.insert(pin.name).second) {
            throw declaredTwice(typedName, pin.line, other.line);
        }
    }

    void annotate(PlannedElement& element) {
        element.addedForTest = m_settings.flag("@test");
        element.scope = takeScope("@scope");
        if (const std::string file = m_settings.name("@file"); !file.empty()) {
            element.ensureExtras().sourceFile = pathBeside(m_sources[element.line.file].path, file);
            element.extras->sourceLine = m_settings.count("@line", 0, UINT32_MAX).value_or(0);
        }
    }

    [[nodiscard]] Mistake declaredTwice(std::string_view typedName, const Line& line,
                                        const Line& other) const {
        return {typedName, Text::tr("'%1' is declared twice").arg(excerpt(unquoted(typedName))),
                Text::tr("The other one is on %1.").arg(m_sources.mention(other, line))};
    }

    /// Gives the name to the element that is added next.
    void declare(std::uint32_t index, std::string_view typedName, std::span<const PlannedPort> ports) {
        Declaration declaration{m_sources.nameOf(typedName), index, ElementId(m_plan.elements.size())};
        if (const auto output = std::ranges::find_if(ports, isOutput, &PlannedPort::role);
            output != ports.end()) {
            declaration.output = PortId(m_plan.ports.size() + (output - ports.begin()));
            declaration.width = output->width;
        }
        if (const std::uint32_t holder = m_plan.names.add(declaration).line; holder != index) {
            throw declaredTwice(typedName, m_outline.elementLines[index], m_outline.elementLines[holder]);
        }
    }

    ElementId add(PlannedElement element, std::span<const PlannedPort> ports) {
        element.ports = {PortId(m_plan.ports.size()), static_cast<std::uint32_t>(ports.size())};
        for (const PlannedPort& port : ports) {
            m_plan.ports.add(port);
        }
        if (infoOf(element.kind).family == Family::Pin) {
            m_plan.pins.emplace(element.name, ElementId(m_plan.elements.size()));
        }
        return m_plan.elements.add(std::move(element));
    }

    /// Keeps the name on a line with a mistake, so that its users are not blamed as well.
    void writeOff(std::uint32_t index) {
        Lexer lexer(m_outline.elementLines[index].text);
        const std::string keyword = lowered(lexer.take());
        m_plan.mayLackClock |= findKind(keyword) == nullptr;
        if (keyword != "output" && isName(lexer.peek())) {
            m_plan.names.add({m_sources.nameOf(lexer.peek()), index}).element = {};
        }
    }

    const Outline& m_outline;
    Sources& m_sources;
    Plan m_plan;
    Settings m_settings;
    PortPlanner m_portPlanner{m_settings};
    std::unordered_map<std::string_view, ScopeId> m_scopes;
    std::unordered_set<std::string_view> m_pairedPins;
    bool m_mayLackScope = false;
};

} // namespace

std::string portName(PortRole role, std::uint32_t number) {
    std::string name(infoOf(role).name);
    if (role == PortRole::In) {
        return name + std::to_string(number);
    }
    return number == 0 ? name : name + std::to_string(number + 1);
}

Plan makePlan(const Outline& outline, Sources& sources) {
    return Planner(outline, sources).run();
}

} // namespace dftlens::dp
