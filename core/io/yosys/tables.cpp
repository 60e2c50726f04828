#include "core/io/yosys/tables.h"

#include <map>
#include <set>

namespace dftlens::yosys {
namespace {

/// Work is counted in ports evaluated, each of which takes some tens of nanoseconds.
constexpr std::uint64_t mostWorkForOneTable = std::uint64_t{1} << 25U;
constexpr std::uint64_t mostWork = std::uint64_t{1} << 27U;
/// Beside what it compares, a table may ask a few single bits. With more it is plain control logic.
constexpr std::size_t mostUncomparedBits = 4;
/// What it costs to look at one bit while gathering a cone.
constexpr std::uint64_t workOfGathering = 2;

/// The logic between some compared bits and the result of a mux tree.
struct Cone {
    std::vector<NodeId> nodes; ///< Drivers first; the root is the last.
    Nets inputs;
};

/// A cone with its nets numbered afresh, so that cones which are alike give the same program.
class Program {
public:
    Program(const Draft& draft, const Cone& cone) : m_inputBits(cone.inputs.size()) {
        std::map<Net, std::uint32_t> slots;
        const auto slotOf = [&](Net net) {
            return isConstant(net) ? net.index()
                                   : slots.try_emplace(net, constantNetCount + slots.size()).first->second;
        };
        std::ranges::for_each(cone.inputs, slotOf);
        for (const NodeId id : cone.nodes) {
            const Node& node = draft[id];
            Step& step = m_steps.emplace_back(Step{node.kind, node.isSigned.a, node.isSigned.b});
            for (const NodePort& port : node.ports) {
                std::ranges::transform(port.nets, std::back_inserter(step.ports.emplace_back()), slotOf);
            }
        }
        m_slotCount = constantNetCount + slots.size();
    }

    [[nodiscard]] std::uint64_t work() const {
        std::uint64_t ports = 0;
        for (const Step& step : m_steps) {
            ports += step.ports.size();
        }
        return ports << m_inputBits;
    }

    [[nodiscard]] ModuleDetails tabulate() const {
        std::vector<Bit> slots(m_slotCount, Bit::Unknown);
        slots[zeroNet.index()] = Bit::Zero;
        slots[oneNet.index()] = Bit::One;
        std::vector<std::vector<BitVector>> operands;
        for (const Step& step : m_steps) {
            std::transform(step.ports.begin(), step.ports.end() - 1,
                           std::back_inserter(operands.emplace_back()),
                           [](const Slots& port) { return BitVector(port.size()); });
        }
        return tableDetails(m_inputBits, m_steps.back().ports.back().size(), [&](std::uint32_t row) {
            for (std::uint32_t bit = 0; bit < m_inputBits; ++bit) {
                slots[constantNetCount + bit] = toBit((row >> bit & 1U) != 0);
            }
            BitVector result;
            for (std::size_t index = 0; index < m_steps.size(); ++index) {
                result = m_steps[index].run(slots, operands[index]);
            }
            return result;
        });
    }

    auto operator<=>(const Program&) const = default;

private:
    using Slots = std::vector<std::uint32_t>;

    struct Step {
        ElementKind kind;
        bool isASigned;
        bool isBSigned;
        std::vector<Slots> ports;

        BitVector run(std::vector<Bit>& slots, std::vector<BitVector>& operands) const {
            for (std::size_t port = 0; port < operands.size(); ++port) {
                for (std::uint32_t bit = 0; bit < ports[port].size(); ++bit) {
                    operands[port].set(bit, slots[ports[port][bit]]);
                }
            }
            const auto width = static_cast<std::uint32_t>(ports.back().size());
            BitVector result = infoOf(kind).evaluate({operands, {isASigned, isBSigned}, width});
            for (std::uint32_t bit = 0; bit < width; ++bit) {
                slots[ports.back()[bit]] = result[bit];
            }
            return result;
        }
        auto operator<=>(const Step&) const = default;
    };

    std::uint32_t m_inputBits;
    std::size_t m_slotCount = 0;
    std::vector<Step> m_steps;
};

class TableFolder {
public:
    explicit TableFolder(Draft& draft)
        : m_draft(draft), m_drivers(draft), m_parts(draft.nodes().count), m_rank(draft.nodes().count),
          m_isFolded(draft.nodes().count) {}

    void run() {
        std::vector<NodeId> order = logicOrder(m_draft, m_drivers);
        for (std::uint32_t rank = 0; rank < order.size(); ++rank) {
            m_rank[order[rank]] = rank;
            m_parts[order[rank]] = classify(m_draft[order[rank]]);
        }
        std::ranges::reverse(order);
        for (const NodeId id : order) {
            if (m_parts[id] == Part::Tree && !m_isFolded[id] && m_work < mostWork &&
                m_draft[id].result().size() <= TruthTable::mostOutputs) {
                fold(id);
            }
        }
    }

private:
    /// What a node can be in a table.
    enum class Part : std::uint8_t {
        None,
        Comparator, ///< With a constant.
        Condition,  ///< A gate that combines comparators.
        Tree,       ///< A mux that gives only constants.
    };

    [[nodiscard]] Part partAt(Net net) const {
        const NodeId id = m_drivers.nodeOf(net);
        return id.isValid() ? m_parts[id] : Part::None;
    }

    [[nodiscard]] bool isTest(Net net) const {
        return partAt(net) == Part::Comparator || partAt(net) == Part::Condition;
    }

    [[nodiscard]] Part classify(const Node& node) const {
        if (node.isMux()) {
            const bool isTree = std::ranges::all_of(node.choices(), [this](const NodePort& choice) {
                return std::ranges::all_of(
                    choice.nets, [this](Net net) { return isConstant(net) || partAt(net) == Part::Tree; });
            });
            return isTree ? Part::Tree : Part::None;
        }
        const Family family = infoOf(node.kind).family;
        if (family == Family::Comparison) {
            return areConstant(node.ports[0].nets) || areConstant(node.ports[1].nets) ? Part::Comparator
                                                                                      : Part::None;
        }
        const bool isGate =
            family == Family::Inverter || family == Family::Bitwise || family == Family::Reduction;
        if (!isGate || node.result().size() > 1) {
            return Part::None;
        }
        bool readsTest = false;
        forEachInput(node, [&](Net net) { readsTest = readsTest || isTest(net); });
        if (readsTest) {
            return Part::Condition;
        }
        return family == Family::Reduction ? Part::Comparator : Part::None;
    }

    /// Nothing if the cone has too many inputs or a loop.
    std::optional<Cone> gather(NodeId root) {
        Cone cone{{root}};
        std::set<NodeId> seen{root};
        std::set<Net> inputs;
        bool hasLoop = false;
        for (std::size_t next = 0; next < cone.nodes.size() && inputs.size() <= TruthTable::mostInputs;
             ++next) {
            const NodeId id = cone.nodes[next];
            forEachInput(m_draft[id], [&](Net net) {
                m_work += workOfGathering;
                if (isConstant(net)) {
                    return;
                }
                if (m_parts[id] == Part::Comparator || partAt(net) == Part::None) {
                    inputs.insert(net);
                    return;
                }
                hasLoop = hasLoop || m_rank[m_drivers.nodeOf(net)] >= m_rank[id];
                if (seen.insert(m_drivers.nodeOf(net)).second) {
                    cone.nodes.push_back(m_drivers.nodeOf(net));
                }
            });
        }
        // A compared bit that the cone itself computes would be both given and derived.
        hasLoop = hasLoop ||
                  std::ranges::any_of(inputs, [&](Net net) { return seen.contains(m_drivers.nodeOf(net)); });
        if (hasLoop || inputs.empty() || inputs.size() > TruthTable::mostInputs) {
            return std::nullopt;
        }
        std::ranges::sort(cone.nodes, {}, [this](NodeId id) { return m_rank[id]; });
        cone.inputs.assign(inputs.begin(), inputs.end());
        std::ranges::stable_sort(cone.inputs, {}, [this](Net net) {
            const Driver driver = m_drivers[net].empty() ? Driver() : m_drivers[net].front();
            return std::tuple(driver.node, driver.port, driver.bit);
        });
        return cone;
    }

    /// A choice between two constants is a table only if a list of cases makes it.
    [[nodiscard]] bool isTable(const Cone& cone) const {
        const Node& root = m_draft[cone.nodes.back()];
        std::set<Net> uncompared(cone.inputs.begin(), cone.inputs.end());
        for (const NodeId id : cone.nodes) {
            if (m_parts[id] == Part::Comparator) {
                forEachInput(m_draft[id], [&](Net net) { uncompared.erase(net); });
            }
        }
        if (uncompared.size() == cone.inputs.size() || uncompared.size() > mostUncomparedBits) {
            return false;
        }
        if (root.choices().size() > 2 || !areConstant(root.ports[0].nets) ||
            !areConstant(root.ports[1].nets)) {
            return true;
        }
        const Net select = root.select().front();
        return partAt(select) == Part::Condition &&
               m_draft[m_drivers.nodeOf(select)].kind == ElementKind::AnyOne;
    }

    void fold(NodeId root) {
        const std::optional<Cone> cone = gather(root);
        if (!cone || !isTable(*cone)) {
            return;
        }
        Program program(m_draft, *cone);
        auto known = m_tables.find(program);
        if (known == m_tables.end()) {
            if (program.work() > mostWorkForOneTable) {
                return;
            }
            m_work += program.work();
            ModuleDetails table = program.tabulate();
            known = m_tables.emplace(std::move(program), std::move(table)).first;
        }
        for (const NodeId id : cone->nodes) {
            m_isFolded[id] = true;
        }
        Node& node = m_draft[root];
        node.kind = ElementKind::Module;
        node.ports = {{PortRole::A, cone->inputs}, node.ports.back()};
        node.details = known->second;
        m_parts[root] = Part::None;
    }

    Draft& m_draft;
    Drivers m_drivers;
    IdVector<NodeId, Part> m_parts;
    IdVector<NodeId, std::uint32_t> m_rank;
    IdVector<NodeId, bool> m_isFolded;
    std::map<Program, ModuleDetails> m_tables;
    std::uint64_t m_work = 0;
};

} // namespace

ModuleDetails tableDetails(std::uint32_t inputBits, std::uint32_t outputBits,
                           const std::function<BitVector(std::uint32_t row)>& valueAt) {
    TruthTable table{inputBits, outputBits, std::vector<TruthTable::Row>(std::size_t{1} << inputBits)};
    for (std::uint32_t row = 0; row < table.rows.size(); ++row) {
        const BitVector value = valueAt(row);
        for (std::uint32_t bit = 0; bit < outputBits; ++bit) {
            table.rows[row].value |= BitMask{value[bit] == Bit::One} << bit;
            table.rows[row].unknown |= BitMask{value[bit] == Bit::Unknown} << bit;
        }
    }
    return {std::make_shared<LibraryModule>(
        LibraryModule{.ports = {{"a", inputBits, PortRole::A}, {"y", outputBits, PortRole::Y}},
                      .table = std::move(table)})};
}

void foldTables(Draft& draft) {
    TableFolder(draft).run();
}

void shareTables(Draft& draft) {
    std::map<std::vector<BitMask>, std::shared_ptr<LibraryModule>> definitions;
    for (const NodeId id : draft.nodes()) {
        auto* details = std::get_if<ModuleDetails>(&draft[id].details);
        if (details == nullptr || !details->definition->table) {
            continue;
        }
        std::vector<BitMask> contents{details->definition->table->outputBits};
        for (const TruthTable::Row& row : details->definition->table->rows) {
            contents.insert(contents.end(), {row.value, row.unknown});
        }
        std::shared_ptr<LibraryModule>& shared = definitions[std::move(contents)];
        if (!shared) {
            shared = std::make_shared<LibraryModule>(*details->definition);
            shared->name = "table" + std::to_string(definitions.size());
        }
        details->definition = shared;
    }
}

} // namespace dftlens::yosys
