#pragma once

#include "core/marking/module_modes.h"

namespace dftlens {

/// Gives the modes of any element, as it is wired in its circuit.
class Transparency {
public:
    Transparency(const Circuit& circuit, Controls controls) : m_circuit(circuit), m_controls(controls) {}

    /// The list is valid until the next call.
    const ModeList& modesOf(ElementId element);

private:
    const Circuit& m_circuit;
    Controls m_controls;
    ModuleModes m_modules;
    ModeList m_modes;
};

} // namespace dftlens
