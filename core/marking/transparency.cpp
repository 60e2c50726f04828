#include "core/marking/transparency.h"

#include "core/marking/operator_modes.h"
#include "core/marking/selector_modes.h"
#include "core/marking/storage_modes.h"

namespace dftlens {

const ModeList& Transparency::modesOf(ElementId element) {
    m_modes.clear();
    switch (m_circuit[element].family()) {
    case Family::Pin:
        break;
    case Family::Selector:
        addSelectorModes(m_circuit, element, m_controls, m_modes);
        break;
    case Family::Alu:
        addAluModes(m_circuit, element, m_controls, m_modes);
        break;
    case Family::Register:
    case Family::Latch:
        addRegisterModes(m_circuit, element, m_controls, m_modes);
        break;
    case Family::Memory:
        addMemoryModes(m_circuit, element, m_modes);
        break;
    case Family::Module:
        m_modules.add(m_circuit, element, m_modes);
        break;
    default:
        addOperatorModes(m_circuit, element, m_circuit[element].kind, m_modes);
    }
    return m_modes;
}

} // namespace dftlens
