#pragma once

#include "core/base/id.h"
#include "core/base/random.h"
#include "core/generate/generator.h"

#include <array>
#include <span>

namespace dftlens::generate {

using PartId = Id<struct PartTag>;

enum class PartKind : std::uint8_t { Input, Register, Unit };

/// What one data port may take. More than one source means a mux.
class Sources {
public:
    static constexpr std::uint32_t most = 4;

    [[nodiscard]] std::span<const PartId> all() const { return {m_parts.data(), m_count}; }
    [[nodiscard]] std::uint32_t size() const { return m_count; }
    [[nodiscard]] bool has(PartId part) const;
    /// Fails if the part is there already, or the mux is full.
    bool add(PartId part);
    void remove(PartId part);

private:
    std::array<PartId, most> m_parts; ///< In rising order.
    std::uint32_t m_count = 0;
};

struct Part {
    PartKind kind = PartKind::Input;
    std::string_view operation; ///< A unit's keyword.
    bool drivesOutput = false;
    std::array<Sources, 2> allPorts;

    /// None for an input, d for a register, a and b for a unit.
    [[nodiscard]] std::span<const Sources> ports() const {
        return {allPorts.data(), static_cast<std::size_t>(kind)};
    }
    [[nodiscard]] std::span<Sources> ports() { return {allPorts.data(), static_cast<std::size_t>(kind)}; }
    /// Whether a unit has one and the same thing at both operands, as in x − x.
    [[nodiscard]] bool isDegenerate() const;
};

/// Parts in the direction in which data mostly flows. A unit takes only from earlier units, so that logic
/// forms no loop, and all wires but those from inputs are short.
using Wiring = IdVector<PartId, Part>;

Wiring makeWiring(const GeneratorOptions& options, Random& random);

/// A part near this one that may feed it, mostly a register for a unit and a unit for a register. Invalid if
/// none was found.
PartId pickSource(const Wiring& wiring, PartId user, Random& random);

std::string formatWiring(const Wiring& wiring, const GeneratorOptions& options,
                         const std::vector<std::string>& heading);

/// The command that makes the same datapath again.
std::string commandFor(const GeneratorOptions& options);

} // namespace dftlens::generate
