#include "core/generate/wiring.h"

#include <algorithm>
#include <deque>

namespace dftlens::generate {
namespace {

/// How far apart in the wiring two connected parts may be.
constexpr std::uint32_t reach = 10;
constexpr std::uint32_t registersForAPin = 4;

bool areOpposites(PartKind a, PartKind b) {
    return a != b && a != PartKind::Input && b != PartKind::Input;
}

/// Spreads units, inputs and outputs evenly among the registers. The last part is a register with an output.
Wiring placeParts(const GeneratorOptions& options, Random& random) {
    const std::vector<std::string_view> operations{"add", "add", "add", "sub", "sub", "mul", "mul", "xor"};
    Wiring wiring;
    wiring.add({PartKind::Input});
    std::uint64_t units = 0;
    for (std::uint32_t index = 0; index < options.registers; ++index) {
        const std::uint32_t later = options.registers - 1 - index;
        if (index % registersForAPin == 0 && (index == 0 || later >= registersForAPin - 1)) {
            wiring.add({PartKind::Input});
        }
        for (; units < options.units && (units + 1) * options.registers / (options.units + 1) <= index;
             ++units) {
            wiring.add({PartKind::Unit, random.pick(operations)});
        }
        wiring.add({.kind = PartKind::Register, .drivesOutput = later % registersForAPin == 0});
    }
    return wiring;
}

/// Gives each part an earlier source and a later user, which puts it on a way from an input to an output.
class Spine {
public:
    Spine(Wiring& wiring, Random& random) : m_wiring(wiring), m_random(random) {}

    void connect() {
        for (const PartId id : m_wiring.ids()) {
            if (m_wiring[id].kind != PartKind::Input) {
                feed(id);
            }
            if (!m_wiring[id].drivesOutput) {
                m_unused.push_back(id);
            }
        }
        for (const PartId id : m_unused) {
            m_wiring[id].drivesOutput = true;
        }
    }

private:
    void feed(PartId id) {
        Part& part = m_wiring[id];
        const bool isLast = id == m_wiring.ids().last();
        std::uint32_t turn = m_random.below(2);
        bool isFed = false;
        std::erase_if(m_unused, [&](PartId source) {
            const PartKind kind = m_wiring[source].kind;
            const bool isDue = isLast || kind == PartKind::Input || id.index() - source.index() >= reach / 2;
            const bool isTaken = (isDue || areOpposites(kind, part.kind)) &&
                                 part.ports()[turn++ % part.ports().size()].add(source);
            isFed = isFed || isTaken;
            return isTaken;
        });
        if (!isFed) {
            part.ports()[turn % part.ports().size()].add(earlierSource(id));
        }
    }

    PartId earlierSource(PartId id) {
        constexpr int attempts = 4;
        for (int attempt = 0; attempt < attempts; ++attempt) {
            if (const PartId source = pickSource(m_wiring, id, m_random); source < id) {
                return source;
            }
        }
        return PartId(id.index() - 1);
    }

    Wiring& m_wiring;
    Random& m_random;
    std::deque<PartId> m_unused;
};

/// Adds the sources that make units shared and close loops.
void fillPorts(Wiring& wiring, PartId id, Random& random) {
    static const std::vector<std::uint32_t> registerSizes{1, 1, 1, 2, 2};
    static const std::vector<std::uint32_t> operandSizes{1, 1, 2, 2, 2, 3, 3, 4};
    Part& part = wiring[id];
    for (Sources& port : part.ports()) {
        const std::uint32_t wanted = random.pick(part.kind == PartKind::Unit ? operandSizes : registerSizes);
        for (std::uint32_t attempt = port.size(); attempt < wanted; ++attempt) {
            if (const PartId source = pickSource(wiring, id, random); source.isValid()) {
                port.add(source);
            }
        }
    }
    // The first two parts are inputs, so this ends.
    for (std::uint32_t earlier = id.index(); earlier-- > 0;) {
        const auto empty = std::ranges::find(part.ports(), 0U, &Sources::size);
        if (empty != part.ports().end()) {
            empty->add(PartId(earlier));
        } else if (part.isDegenerate()) {
            part.ports().back().add(PartId(earlier));
        } else {
            break;
        }
    }
}

} // namespace

bool Sources::has(PartId part) const {
    return std::ranges::find(all(), part) != all().end();
}

bool Sources::add(PartId part) {
    if (m_count == most || has(part)) {
        return false;
    }
    std::uint32_t place = m_count++;
    for (; place > 0 && part < m_parts[place - 1]; --place) {
        m_parts[place] = m_parts[place - 1];
    }
    m_parts[place] = part;
    return true;
}

void Sources::remove(PartId part) {
    m_count -= std::ranges::remove(std::span(m_parts).first(m_count), part).size();
}

bool Part::isDegenerate() const {
    return kind == PartKind::Unit && allPorts[0].size() == 1 &&
           std::ranges::equal(allPorts[0].all(), allPorts[1].all());
}

PartId pickSource(const Wiring& wiring, PartId user, Random& random) {
    constexpr int attempts = 8;
    constexpr double inputShare = 0.3;
    const std::uint32_t first = user.index() - std::min(user.index(), reach);
    const std::uint32_t last = std::min(user.index() + reach, wiring.size() - 1);
    const PartKind kind = wiring[user].kind;
    for (int attempt = 1; attempt <= attempts; ++attempt) {
        const PartId source(random.between(first, last));
        const PartKind found = wiring[source].kind;
        const bool isLastResort = attempt == attempts && found == kind && source < user;
        if (areOpposites(found, kind) || isLastResort ||
            (found == PartKind::Input && random.chance(inputShare))) {
            return source;
        }
    }
    return {};
}

Wiring makeWiring(const GeneratorOptions& options, Random& random) {
    Wiring wiring = placeParts(options, random);
    Spine(wiring, random).connect();
    for (const PartId id : wiring.ids()) {
        fillPorts(wiring, id, random);
    }
    return wiring;
}

} // namespace dftlens::generate
