#pragma once

#include "core/io/dp/plan.h"
#include "core/io/dp/settings.h"

namespace dftlens::dp {

/// Knows which ports and settings each family of elements takes. It fills in the element's details and
/// returns its ports, which last until the next call.
class PortPlanner {
public:
    explicit PortPlanner(Settings& settings) : m_settings(settings) {}

    const std::vector<PlannedPort>& planElement(PlannedElement& element, std::uint32_t width);
    const std::vector<PlannedPort>& planInstance(PlannedElement& element, const DeclaredModule& module);

private:
    void begin(PlannedElement& element);
    const std::vector<PlannedPort>& finish();

    void planOperator(std::uint32_t width);
    void planSelector(std::uint32_t width);
    void planAlu(std::uint32_t width);
    void planSelect(std::uint32_t choices, std::optional<std::uint32_t> declaredWidth);
    void planStorage(std::uint32_t width);
    void planMemory(std::uint32_t width);
    void takeSignedness();

    /// Each adds a port, which is mandatory, optional, or has a feed to fall back on.
    PlannedPort& require(PortRole role, std::uint32_t width, std::uint32_t number = 0);
    bool allow(PortRole role, std::uint32_t width, std::uint32_t number = 0);
    PlannedPort& fallBack(PortRole role, std::uint32_t width, Feed feed, std::uint32_t number = 0);
    PlannedPort& addInput(std::string_view key, PortRole role, std::uint32_t width, Feed fallback);
    void addOutput(PortRole role, std::uint32_t width);
    [[nodiscard]] Mistake leftOpen(std::string_view port) const;

    Settings& m_settings;
    PlannedElement* m_element = nullptr;
    std::vector<PlannedPort> m_ports;
    std::string m_openPort; ///< Reported last, since a mistyped key is the likelier cause.
};

} // namespace dftlens::dp
