#include "tests/crosscheck/icarus.h"

#include "app/common/child_process.h"
#include "core/base/names.h"
#include "core/base/random.h"
#include "core/sim/simulator.h"
#include "tests/support/test_files.h"

namespace dftlens::test {
namespace {

struct Change {
    ElementId pin;
    BitVector value;
};
/// Changes that happen at one instant.
using Step = std::vector<Change>;

std::vector<ElementId> pinsOf(const Circuit& circuit, ElementKind kind) {
    std::vector<ElementId> pins;
    for (const ElementId element : circuit.elements()) {
        if (circuit[element].kind == kind) {
            pins.push_back(element);
        }
    }
    return pins;
}

std::uint32_t widthOf(const Circuit& circuit, ElementId pin) {
    return circuit[circuit.mainPort(pin)].width;
}

/// Often nearly all zeros or all ones, since that is where carries, signs and comparisons go wrong.
BitVector randomWord(Random& random, std::uint32_t width) {
    const double density = random.pick<double>({0.5, 0.5, 0.5, 0.5, 0.05, 0.95});
    BitVector word(width);
    for (std::uint32_t bit = 0; bit < width; ++bit) {
        word.set(bit, toBit(random.chance(density)));
    }
    return word;
}

std::vector<Step> makeSteps(const Circuit& circuit, const Stimulus& stimulus) {
    constexpr std::uint32_t resetCycles = 3;
    Random random(stimulus.seed);
    const auto valueFor = [&](ElementId pin, std::uint32_t cycle) {
        const auto reset = stimulus.resets.find(circuit[pin].name);
        if (reset == stimulus.resets.end()) {
            return randomWord(random, widthOf(circuit, pin));
        }
        const BitVector active(1, reset->second);
        return cycle < resetCycles || random.chance(0.02) ? active : ~active;
    };
    std::vector<ElementId> clocks;
    std::vector<ElementId> data;
    std::vector<Step> steps(1);
    for (const ElementId pin : pinsOf(circuit, ElementKind::Input)) {
        if (circuit.details<PinDetails>(pin).isClock) {
            clocks.push_back(pin);
        } else {
            data.push_back(pin);
            steps.front().push_back({pin, valueFor(pin, 0)});
        }
    }
    for (std::uint32_t cycle = 0; cycle < stimulus.cycles; ++cycle) {
        for (const Bit level : {Bit::One, Bit::Zero}) {
            random.shuffle(clocks);
            for (const ElementId pin : clocks) {
                steps.push_back({{pin, BitVector(widthOf(circuit, pin), level)}});
            }
        }
        random.shuffle(data);
        for (const ElementId pin : data) {
            steps.push_back({{pin, valueFor(pin, cycle)}});
        }
    }
    return steps;
}

/// A module in the bench. All share the inputs, and each has outputs of its own.
struct Instance {
    std::string module;
    std::string name;
    std::vector<std::string> grounded;
};

std::string netOf(ElementId pin) {
    return "p" + std::to_string(pin.index());
}

std::string rangeOf(const Circuit& circuit, ElementId pin) {
    return "[" + std::to_string(widthOf(circuit, pin) - 1) + ":0] ";
}

std::string textOf(const Circuit& circuit, const Instance& instance) {
    std::string text;
    std::string connections;
    const auto connect = [&](const std::string& pin, const std::string& net) {
        connections += (connections.empty() ? ".\\" : ", .\\") + pin + " (" + net + ")";
    };
    for (const ElementId pin : pinsOf(circuit, ElementKind::Input)) {
        if (!circuit.details<PinDetails>(pin).isBidirectional) {
            connect(circuit[pin].name, netOf(pin));
        }
    }
    for (const ElementId pin : pinsOf(circuit, ElementKind::Output)) {
        const std::string net = instance.name + netOf(pin);
        text += "wire " + rangeOf(circuit, pin) + net + ";\n";
        // An inout's Input stands just before its Output, and drives it only where the circuit does not.
        const bool isInout = circuit.details<PinDetails>(pin).isBidirectional;
        const ElementId named(pin.index() - (isInout ? 1 : 0));
        text += isInout ? "assign (weak0, weak1) " + net + " = " + netOf(named) + ";\n" : "";
        connect(circuit[named].name, net);
    }
    for (const std::string& pin : instance.grounded) {
        connect(pin, "'0");
    }
    return text + "\\" + instance.module + " " + instance.name + "(" + connections + ");\n";
}

std::string testBench(const Circuit& circuit, const std::vector<Instance>& instances,
                      const std::vector<Step>& steps) {
    std::string text = "module dftlens_bench;\n";
    for (const ElementId pin : pinsOf(circuit, ElementKind::Input)) {
        text += "reg " + rangeOf(circuit, pin) + netOf(pin) +
                (circuit.details<PinDetails>(pin).isClock ? " = 0;\n" : ";\n");
    }
    std::string show = "task show; $display(\"=\"";
    for (const Instance& instance : instances) {
        text += textOf(circuit, instance);
        for (const ElementId pin : pinsOf(circuit, ElementKind::Output)) {
            show += ", \" %b\", " + instance.name + netOf(pin);
        }
    }
    text += show + "); endtask\ninitial begin #10;\n";
    for (const Step& step : steps) {
        for (const auto& [pin, value] : step) {
            text += netOf(pin) + " = " + std::to_string(value.width()) + "'b" + value.toBinary() + "; ";
        }
        text += "#10 show;\n";
    }
    return text + "end\nendmodule\n";
}

/// Counts the bits, and says whether we have all that Icarus knows.
bool tally(const BitVector& theirs, const BitVector& ours, Comparison& comparison) {
    const std::uint64_t before = comparison.wrong + comparison.pessimistic;
    for (std::uint32_t bit = 0; bit < ours.width(); ++bit) {
        ++comparison.bits;
        comparison.known += theirs[bit] != Bit::Unknown ? 1 : 0;
        if (theirs[bit] != Bit::Unknown && theirs[bit] != ours[bit]) {
            ++(ours[bit] == Bit::Unknown ? comparison.pessimistic : comparison.wrong);
        }
    }
    return comparison.wrong + comparison.pessimistic == before;
}

/// Holds the outputs of the first instance against those that `ours` gives for each step. It is also shown
/// the step's outputs of all the instances.
template <class Ours>
Comparison compareSteps(const Circuit& circuit, const std::vector<Instance>& instances,
                        const std::vector<std::string>& files, const Stimulus& stimulus, Ours ours) {
    const std::vector<Step> steps = makeSteps(circuit, stimulus);
    const ProgramResult icarus = runIcarus(testBench(circuit, instances, steps), files);
    std::vector<std::string_view> lines = split(icarus.output, '\n');
    std::erase_if(lines, [](std::string_view line) { return !line.starts_with('='); });
    if (!icarus.succeeded() || lines.size() != steps.size()) {
        return {"Icarus Verilog is missing or failed: " + icarus.errorOutput};
    }
    const std::vector<ElementId> outputs = pinsOf(circuit, ElementKind::Output);
    Comparison comparison;
    for (std::size_t step = 0; step < steps.size(); ++step) {
        std::vector<BitVector> theirs;
        std::ranges::transform(split(lines[step].substr(2), ' '), std::back_inserter(theirs),
                               BitVector::fromBinary);
        const std::vector<BitVector> values = ours(steps[step], theirs);
        for (std::size_t output = 0; output < outputs.size(); ++output) {
            if (!tally(theirs.at(output), values[output], comparison) && comparison.failure.empty()) {
                comparison.failure = "at step " + std::to_string(step) + ", " +
                                     circuit[outputs[output]].name + " is " + values[output].toBinary() +
                                     " but Icarus has " + theirs[output].toBinary();
            }
        }
    }
    return comparison;
}

} // namespace

ProgramResult runIcarus(const std::string& bench, const std::vector<std::string>& files) {
    constexpr std::chrono::minutes timeLimit{5};
    const ScratchFolder folder;
    std::vector<std::string> arguments{"-g2012",
                                       "-grelative-include",
                                       "-s",
                                       "dftlens_bench",
                                       "-o",
                                       folder.path("bench.vvp"),
                                       folder.write("bench.v", bench)};
    arguments.insert(arguments.end(), files.begin(), files.end());
    ProgramResult compiled =
        runChildProcess({.program = "iverilog", .arguments = arguments, .timeLimit = timeLimit});
    if (!compiled.succeeded()) {
        return compiled;
    }
    return runChildProcess(
        {.program = "vvp", .arguments = {"-n", folder.path("bench.vvp")}, .timeLimit = timeLimit});
}

Comparison compareWithIcarus(const Circuit& circuit, const std::vector<std::string>& files,
                             const Stimulus& stimulus) {
    const std::vector<ElementId> outputs = pinsOf(circuit, ElementKind::Output);
    Simulator simulator(circuit);
    const auto simulate = [&](const Step& step, const std::vector<BitVector>&) {
        for (const auto& [pin, value] : step) {
            simulator.setInput(pin, value);
        }
        simulator.settle();
        std::vector<BitVector> values(outputs.size());
        std::ranges::transform(outputs, values.begin(),
                               [&](ElementId pin) { return simulator.valueOf(circuit.mainPort(pin)); });
        return values;
    };
    return compareSteps(circuit, {{circuit.name(), "dut", stimulus.grounded}}, files, stimulus, simulate);
}

Comparison compareModules(const Circuit& circuit, const std::string& rival,
                          const std::vector<std::string>& files, const Stimulus& stimulus) {
    return compareSteps(circuit, {{circuit.name(), "dut"}, {rival, "rival", stimulus.grounded}}, files,
                        stimulus, [](const Step&, const std::vector<BitVector>& all) {
                            return std::vector(all.begin() + std::ssize(all) / 2, all.end());
                        });
}

} // namespace dftlens::test
