#include "core/marking/storage_modes.h"

#include "core/marking/operand.h"

namespace dftlens {
namespace {

/// Whether no constant keeps a port from doing what a load needs: a clock from ticking, an enable from being
/// on, a reset from being off.
bool allowsLoading(const Circuit& circuit, PortId port) {
    const Port& data = circuit[port];
    const Bit needed = toBit((data.role == PortRole::Enable) != data.isInverted);
    return std::ranges::none_of(circuit.signalOf(port), [&](const Chunk& chunk) {
        return chunk.isConstant() && (data.use() == PortUse::Clock || chunk.constant != needed);
    });
}

class RegisterRules {
public:
    RegisterRules(const Circuit& circuit, ElementId element, ModeList& modes)
        : m_circuit(circuit), m_element(element), m_modes(modes) {}

    void apply(Controls controls) {
        const Slice d = port(PortRole::D);
        const Slice y = port(PortRole::Y);
        const Slice enable = port(PortRole::Enable);
        const Slice scanIn = port(PortRole::ScanIn);
        const Slice scanOut = port(PortRole::ScanOut);
        const bool isScanned = scanIn.width > 0;
        const bool canLoad = canHold(&neededToLoad);

        if (canLoad) {
            hold(m_modes.add(Split::Bitwise, bothWays, d, y).after(1), &neededToLoad);
        }
        if (isScanned && canHold(&neededToShift)) {
            hold(m_modes.add(Split::Whole, bothWays, scanIn, scanOut).after(y.width), &neededToShift);
            hold(m_modes.add(Split::Whole, ontoOnly, scanIn, y).after(y.width), &neededToShift);
        }
        if (isScanned && canLoad) {
            hold(m_modes.add(Split::Whole, oneToOneOnly, d, scanOut).after(y.width), &neededToLoad);
        }
        // To see the enable, load one word and then offer another.
        if (controls == Controls::Driven && canLoad && enable.width > 0 &&
            !hasConstant(m_circuit.signalOf(d.port))) {
            hold(m_modes.add(Split::Fan, oneToOneOnly, enable, y).after(1).given(d, Extent::SameBits),
                 &neededBesideEnable);
            if (isScanned) {
                hold(m_modes.add(Split::Whole, oneToOneOnly, enable, scanOut).after(y.width).given(d),
                     &neededBesideEnable);
            }
        }
    }

private:
    using RoleFilter = bool (*)(PortRole);

    static bool neededToLoad(PortRole role) {
        return !isOutput(role) && infoOf(role).use != PortUse::Data && role != PortRole::ScanIn;
    }
    static bool neededBesideEnable(PortRole role) { return neededToLoad(role) && role != PortRole::Enable; }
    static bool neededToShift(PortRole role) { return neededBesideEnable(role) && role != PortRole::Reset; }

    [[nodiscard]] Slice port(PortRole role) const {
        const PortId id = m_circuit.portOf(m_element, role);
        return id.isValid() ? m_circuit.whole(id) : Slice();
    }

    [[nodiscard]] bool canHold(RoleFilter isNeeded) const {
        for (const PortId id : m_circuit[m_element].ports) {
            if (isNeeded(m_circuit[id].role) && !allowsLoading(m_circuit, id)) {
                return false;
            }
        }
        return true;
    }

    void hold(ModeList& mode, RoleFilter isNeeded) const {
        for (const PortId id : m_circuit[m_element].ports) {
            if (isNeeded(m_circuit[id].role)) {
                mode.given(m_circuit.whole(id));
            }
        }
    }

    const Circuit& m_circuit;
    ElementId m_element;
    ModeList& m_modes;
};

/// Whether the constant bits of two addresses leave a word of the memory that both can name.
bool canMeet(const Circuit& circuit, PortId writeAddress, PortId readAddress, const MemoryDetails& memory) {
    const Operand write(circuit, writeAddress, true);
    const Operand read(circuit, readAddress, true);
    for (std::int64_t word = 0; word < memory.words; ++word) {
        if (write.canEqual(memory.firstAddress + word) && read.canEqual(memory.firstAddress + word)) {
            return true;
        }
    }
    return false;
}

} // namespace

void addRegisterModes(const Circuit& circuit, ElementId element, Controls controls, ModeList& modes) {
    RegisterRules(circuit, element, modes).apply(controls);
}

void addMemoryModes(const Circuit& circuit, ElementId element, ModeList& modes) {
    const auto port = [&](PortRole role, std::uint32_t number) {
        return circuit.portOf(element, role, number);
    };
    const auto addPath = [&](std::uint32_t write, std::uint32_t read) {
        const PortId data = port(PortRole::WriteData, write);
        const PortId enable = port(PortRole::WriteEnable, write);
        const Operand lanes(circuit, enable);
        const std::uint32_t laneWidth = circuit[data].width / lanes.width();
        const auto isWritable = [&](std::uint32_t lane) {
            return !lanes[lane].isConstant() || lanes[lane].constant == toBit(!circuit[enable].isInverted);
        };
        forEachRun(lanes.width(), isWritable, [&](std::uint32_t low, std::uint32_t count, bool writable) {
            if (writable) {
                const Slice bits{data, low * laneWidth, count * laneWidth};
                modes
                    .add(Split::Bitwise, bothWays, bits,
                         {port(PortRole::ReadData, read), bits.low, bits.width})
                    .after(1)
                    .given(circuit.whole(port(PortRole::WriteClock, write)))
                    .given(circuit.whole(port(PortRole::WriteAddress, write)))
                    .given({enable, low, count})
                    .given(circuit.whole(port(PortRole::ReadAddress, read)));
            }
        });
    };
    for (std::uint32_t write = 0; port(PortRole::WriteData, write).isValid(); ++write) {
        for (std::uint32_t read = 0; port(PortRole::ReadData, read).isValid(); ++read) {
            if (allowsLoading(circuit, port(PortRole::WriteClock, write)) &&
                canMeet(circuit, port(PortRole::WriteAddress, write), port(PortRole::ReadAddress, read),
                        circuit.details<MemoryDetails>(element))) {
                addPath(write, read);
            }
        }
    }
}

} // namespace dftlens
