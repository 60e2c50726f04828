#pragma once

#include "core/marking/table_modes.h"
#include "core/netlist/circuit.h"

#include <map>

namespace dftlens {

/// The modes of library modules: the declared ones, or else those of the truth table. Instances that are
/// wired alike share one derivation.
class ModuleModes {
public:
    void add(const Circuit& circuit, ElementId element, ModeList& modes);

private:
    /// For each input bit of a table: a constant, or the number of the first input bit with the same wire.
    using Wiring = std::vector<std::variant<Bit, std::uint32_t>>;

    static Wiring wiringOf(const Circuit& circuit, const std::vector<Slice>& inputs);
    static TruthTable asWired(const TruthTable& table, const Wiring& wiring);

    std::map<std::pair<const LibraryModule*, Wiring>, std::vector<TableMode>> m_derived;
};

} // namespace dftlens
