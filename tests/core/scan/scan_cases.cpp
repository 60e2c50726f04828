#include "tests/core/scan/scan_cases.h"

#include "core/netlist/circuit_builder.h"
#include "core/netlist/lookup.h"
#include "tests/support/circuits.h"
#include "tests/support/random_datapath.h"
#include "tests/support/test_files.h"

namespace dftlens::test {

Circuit anyCircuit(Random& random, std::uint32_t registers) {
    return circuitOf(
        randomDatapath(random, {registers, random.between(registers / 2 + 1, registers + 2),
                                static_cast<DatapathStyle>(random.below(3)), 8, random.below(3) > 0}));
}

std::vector<ChainNames> anyChains(Random& random, const Circuit& circuit) {
    std::vector<std::string> names = namesOfKind(circuit, ElementKind::Register);
    random.shuffle(names);
    names.resize(random.below(names.size() + 1));
    std::vector<ChainNames> chains;
    for (const std::string& name : names) {
        chains.resize(chains.size() + (chains.empty() || random.chance(0.4) ? 1 : 0));
        chains.back().push_back(name);
    }
    return chains;
}

Circuit diffeq() {
    return circuitFromFile(sourcePath("resources/examples/diffeq.dp"));
}

Circuit decoy() {
    return circuitFromFile(sourcePath("tests/data/decoy.dp"));
}

Circuit twoClocks() {
    CircuitBuilder builder("two");
    const auto addClock = [&](const char* name) {
        builder.addElement({.name = name, .kind = ElementKind::Input}, PinDetails{.isClock = true});
        return builder.addPort(PortRole::Y, 1);
    };
    const auto addLoop = [&](const char* name, const char* whole, std::uint32_t width, PortId clock,
                             bool isFalling) {
        builder.addElement({.name = name, .kind = ElementKind::Register},
                           RegisterDetails{.wholeName = whole});
        const PortId input = builder.addPort(PortRole::D, width);
        builder.connect(builder.addPort(PortRole::Clock, 1, isFalling), clock);
        builder.connect(input, builder.addPort(PortRole::Y, width));
    };
    const PortId first = addClock("first");
    const PortId second = addClock("second");
    addLoop("A", "", 8, first, false);
    addLoop("B[1:0]", "B", 2, first, false);
    addLoop("B[3:2]", "B", 2, first, false);
    addLoop("N", "", 4, first, true);
    addLoop("C", "", 4, second, false);
    builder.addElement({.name = "L", .kind = ElementKind::Latch});
    for (const PortRole role : {PortRole::D, PortRole::Enable, PortRole::Y}) {
        builder.addPort(role, 1);
    }
    return std::move(builder).finish();
}

SearchResult search(const Circuit& circuit, const SearchRequest& request) {
    Diagnostics diagnostics;
    std::optional<SearchResult> result = searchLayouts(circuit, request, {}, {}, diagnostics);
    if (!result) {
        throw std::runtime_error(diagnostics.toText().render());
    }
    return std::move(*result);
}

std::string refusal(const Circuit& circuit, const SearchRequest& request) {
    Diagnostics diagnostics;
    return searchLayouts(circuit, request, {}, {}, diagnostics) ? "it succeeded"
                                                                : diagnostics.toText().render();
}

bool areSame(const Figures& a, const Figures& b) {
    return std::tie(a.controllability, a.observability, a.testability, a.testableRatio, a.ratedBits,
                    a.testableBits) == std::tie(b.controllability, b.observability, b.testability,
                                                b.testableRatio, b.ratedBits, b.testableBits);
}

bool isTrue(const Circuit& circuit, const RatedLayout& layout, const RatingContext& context) {
    const std::optional<RatedLayout> built = ratePlan(circuit, layout.plan, context);
    return built && areSame(built->paper, layout.paper) && areSame(built->data, layout.data) &&
           built->costs == layout.costs;
}

} // namespace dftlens::test
