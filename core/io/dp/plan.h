#pragma once

#include "core/io/dp/name_table.h"
#include "core/io/dp/outline.h"

namespace dftlens::dp {

/// Where an input port gets its value.
enum class Feed : std::uint8_t { Written, CircuitClock, NewInput, Unknown, Ones };

/// Whether a port has the planned width, or that of its signal. In the latter case the planned width is
/// the least that a decimal constant gets.
enum class Fit : std::uint8_t { Exact, Any, AnySigned };

struct PlannedPort {
    std::string_view signal;
    std::uint32_t width = 0;
    PortRole role = PortRole::Y;
    Feed feed = Feed::Written;
    Fit fit = Fit::Exact;
    bool isInverted = false;
};

/// What few elements have.
struct Extras {
    Details details;
    const DeclaredModule* module = nullptr;
    std::string_view tap;
    std::string sourceFile;
    std::uint32_t sourceLine = 0;
};

struct PlannedElement {
    Line line;
    std::string_view name;
    IdRange<PortId> ports;
    ScopeId scope{0};
    ElementKind kind = ElementKind::Input;
    Signedness isSigned;
    bool addedForTest = false;
    std::unique_ptr<Extras> extras;

    Extras& ensureExtras() {
        extras = extras ? std::move(extras) : std::make_unique<Extras>();
        return *extras;
    }
};

/// The second pass: every element and port under the id that it will have in the circuit, so that the third
/// can connect a name that is declared further down.
struct Plan {
    NameTable names; ///< Of all but the output pins.
    IdVector<ScopeId, Scope> scopes;
    IdVector<ElementId, PlannedElement> elements;
    IdVector<PortId, PlannedPort> ports;

    std::unordered_map<std::string_view, ElementId> pins;
    std::vector<ElementId> clocks;
    bool mayLackClock = false; ///< A line with a mistake may have been meant to declare one.
};

/// `a`, `in2`, `wdata2`
std::string portName(PortRole role, std::uint32_t number);

Plan makePlan(const Outline& outline, Sources& sources);

} // namespace dftlens::dp
