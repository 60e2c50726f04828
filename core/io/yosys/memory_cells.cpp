// Yosys's memory, with all its ports in one cell.

#include "core/io/yosys/cell.h"
#include "core/io/yosys/origins.h"
#include "core/io/yosys/tables.h"

namespace dftlens::yosys {
namespace {

using enum PortRole;

constexpr std::uint64_t mostMemoryBits = std::uint64_t{1} << 30U;

class MemoryCell {
public:
    explicit MemoryCell(Cell& cell)
        : m_cell(cell), m_width(cell.parameters.number("WIDTH")),
          m_addressBits(cell.parameters.number("ABITS")), m_reads(cell.parameters.number("RD_PORTS")),
          m_writes(cell.parameters.number("WR_PORTS")),
          m_details{cell.parameters.number("SIZE"), cell.parameters.number("OFFSET")} {
        const std::string_view name = cell.parameters.text("MEMID");
        m_name = name.starts_with('\\') && isDesignerName(name.substr(1)) ? name.substr(1) : "";
    }

    void add() {
        if (!isSound()) {
            return;
        }
        if (m_cell.parameters.text("INIT").find_first_of("01") != std::string_view::npos) {
            m_details.initialValue = m_cell.bits("INIT", 0, m_details.words * m_width);
        }
        std::vector<NodePort> ports = writePorts();
        std::vector<NodePort> words;
        const Nets results = m_reads > 0 ? m_cell.output("RD_DATA") : Nets();
        for (std::uint32_t port = 0; port < m_reads; ++port) {
            Nets word = sliceOf(results, std::size_t{port} * m_width, m_width);
            if (flag("RD_CLK_ENABLE", port)) {
                word = addReadRegister(port, word);
            }
            const Nets address = addressOf("RD_ADDR", m_reads, port);
            if (m_writes == 0 && address.size() <= TruthTable::mostInputs &&
                m_width <= TruthTable::mostOutputs) {
                addTable(address, word);
            } else {
                ports.push_back({ReadAddress, address});
                words.push_back({ReadData, word});
            }
        }
        ports.insert(ports.end(), words.begin(), words.end());
        if (!ports.empty()) {
            m_cell.draft.add({ElementKind::Memory, std::move(ports), m_cell.origin, {}, m_details, m_name});
        }
    }

private:
    bool isSound() {
        const auto fits = [&](std::string_view port, std::uint64_t count, std::uint64_t width) {
            return count == 0 || m_cell.input(port).size() == count * width;
        };
        if (m_width == 0 || m_addressBits > widestPort || !fits("RD_DATA", m_reads, m_width) ||
            !fits("WR_DATA", m_writes, m_width)) {
            m_cell.markDamaged();
        } else if (std::uint64_t{m_details.words} * m_width > mostMemoryBits) {
            m_cell.fault =
                Text::tr("the memory %1 has more bits than the limit of %2").arg(m_name).arg(mostMemoryBits);
        } else if (m_cell.bits("WR_CLK_ENABLE", 0, m_writes).has(Bit::Zero)) {
            m_cell.fault =
                Text::tr("the memory %1 is written without a clock, which is not supported").arg(m_name);
        }
        return m_cell.fault.empty();
    }

    [[nodiscard]] bool flag(std::string_view parameter, std::size_t index) const {
        return m_cell.bits(parameter, index, 1)[0] == Bit::One;
    }

    /// One port's share of a connection.
    Nets share(std::string_view connection, std::size_t ports, std::size_t port, std::size_t width) {
        return sliceOf(m_cell.input(connection, ports * width), port * width, width);
    }

    Nets addressOf(std::string_view connection, std::size_t ports, std::size_t port) {
        Nets address = share(connection, ports, port, m_addressBits);
        // A negative index is an address that has wrapped around at 32 bits.
        if (static_cast<std::int32_t>(m_details.firstAddress) < 0) {
            return resized(address, 32, true);
        }
        while (!address.empty() && address.back() == zeroNet) {
            address.pop_back();
        }
        return address.empty() ? Nets{zeroNet} : address;
    }

    std::vector<NodePort> writePorts() {
        std::vector<NodePort> ports;
        for (std::uint32_t port = 0; port < m_writes; ++port) {
            ports.push_back({WriteClock, share("WR_CLK", m_writes, port, 1), !flag("WR_CLK_POLARITY", port)});
            ports.push_back({WriteAddress, addressOf("WR_ADDR", m_writes, port)});
            ports.push_back({WriteData, share("WR_DATA", m_writes, port, m_width)});
            ports.push_back({WriteEnable, share("WR_EN", m_writes, port, m_width)});
        }
        return ports;
    }

    void addTable(const Nets& address, const Nets& word) {
        Node& table = m_cell.add(ElementKind::Module, {{A, address}}, word);
        table.name = m_name;
        table.details = tableDetails(address.size(), m_width, [&](std::uint32_t row) {
            const std::uint32_t index = row - m_details.firstAddress;
            return index < m_details.words ? m_cell.bits("INIT", std::size_t{index} * m_width, m_width)
                                           : BitVector(m_width, Bit::Unknown);
        });
    }

    /// The word as a read port sees it that is transparent to this write port.
    Nets addBypass(std::uint32_t readPort, std::uint32_t writePort, const Nets& stored) {
        Draft& draft = m_cell.draft;
        const Nets isSame = draft.addLogic(
            ElementKind::Equal,
            {{A, addressOf("RD_ADDR", m_reads, readPort)}, {B, addressOf("WR_ADDR", m_writes, writePort)}}, 1,
            m_cell.origin);
        const Nets enables = share("WR_EN", m_writes, writePort, m_width);
        const Nets data = share("WR_DATA", m_writes, writePort, m_width);
        Nets seen;
        while (seen.size() < m_width) {
            const std::size_t low = seen.size();
            std::size_t lane = 1;
            while (low + lane < m_width && enables[low + lane] == enables[low]) {
                ++lane;
            }
            const Net isWritten = draft.addAnd(isSame.front(), enables[low], m_cell.origin);
            const Nets part = draft.addLogic(
                ElementKind::Mux,
                {{In, sliceOf(stored, low, lane)}, {In, sliceOf(data, low, lane)}, {Select, {isWritten}}},
                lane, m_cell.origin);
            seen.insert(seen.end(), part.begin(), part.end());
        }
        return seen;
    }

    /// Adds the register of a synchronous read port, and returns the nets for the memory to drive.
    Nets addReadRegister(std::uint32_t port, const Nets& result) {
        Nets stored = m_cell.draft.addNets(m_width);
        Nets data = stored;
        for (std::uint32_t write = 0; write < m_writes; ++write) {
            if (flag("RD_TRANSPARENCY_MASK", std::size_t{port} * m_writes + write)) {
                data = addBypass(port, write, data);
            }
        }
        std::vector<NodePort> inputs{
            {D, data}, {Clock, share("RD_CLK", m_reads, port, 1), !flag("RD_CLK_POLARITY", port)}};
        const auto addControl = [&](PortRole role, std::string_view connection, Net idle) {
            const Nets control = share(connection, m_reads, port, 1);
            if (control.front() != idle) {
                inputs.push_back({role, control});
            }
            return control.front() != idle;
        };
        const auto valueOf = [&](std::string_view parameter, bool isUsed) {
            return m_cell.bits(parameter, std::size_t{port} * m_width, isUsed ? m_width : 0);
        };
        addControl(Enable, "RD_EN", oneNet);
        const RegisterDetails details{
            .resetValue = valueOf("RD_SRST_VALUE", addControl(Reset, "RD_SRST", zeroNet)),
            .asyncValue = valueOf("RD_ARST_VALUE", addControl(AsyncReset, "RD_ARST", zeroNet)),
            .initialValue = valueOf("RD_INIT_VALUE", true),
            .resetNeedsEnable = flag("RD_CE_OVER_SRST", port)};
        m_cell.add(ElementKind::Register, std::move(inputs), result).details = details;
        return stored;
    }

    Cell& m_cell;
    std::uint32_t m_width;
    std::uint32_t m_addressBits;
    std::uint32_t m_reads;
    std::uint32_t m_writes;
    MemoryDetails m_details;
    std::string m_name;
};

} // namespace

bool addMemoryCell(Cell& cell) {
    if (cell.type != "$mem_v2") {
        return false;
    }
    MemoryCell(cell).add();
    return true;
}

} // namespace dftlens::yosys
