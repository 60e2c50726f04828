#include "core/diagram/schematic.h"

#include "core/diagram/assembly.h"
#include "core/diagram/dot_order.h"
#include "core/diagram/labels.h"
#include "core/diagram/ordering.h"

namespace dftlens {
namespace {

using namespace layout;

constexpr std::uint32_t mostNodesToPolish = 90;
/// Trials times slots. It is work and not time that is limited, so that every machine draws one picture.
constexpr int polishingWork = 110000;
constexpr std::uint32_t mostSlotsForDot = 2500;
constexpr std::uint32_t longestLocalLane = 4;
constexpr int margin = 16;
constexpr int scanPinRoom = 24;

/// One way to cut a section into columns, and the orders to start from.
struct Candidate {
    Layers layers;
    std::vector<Order> orders;
};

std::vector<Candidate> findCandidates(const Section& section) {
    const bool isSmall = section.nodes.size() <= mostNodesToPolish;
    std::vector<Cut> cuts{Cut::BackEdges, Cut::LoopRegisters};
    if (isSmall) {
        cuts.insert(cuts.end(), {Cut::AfterRegisters, Cut::AfterUnits});
    }
    std::vector<Ranks> seen;
    std::vector<Candidate> candidates;
    for (const Cut cut : cuts) {
        Ranks ranks = rankNodes(section, cut);
        if (std::ranges::none_of(seen,
                                 [&](const Ranks& other) { return std::ranges::equal(ranks, other); })) {
            candidates.push_back({makeLayers(section, ranks)});
            seen.push_back(std::move(ranks));
        }
    }
    if (!isSmall) {
        std::ranges::stable_sort(candidates, {},
                                 [](const Candidate& each) { return each.layers.slots.size(); });
        candidates.resize(1);
    }
    for (Candidate& candidate : candidates) {
        candidate.orders.push_back(BarycentreSorter(candidate.layers).plainOrder());
    }
    return candidates;
}

/// Graphviz's order goes first.
void addDotOrders(const std::vector<Candidate*>& candidates, const ProgramRunner& run,
                  const std::stop_token& stop, Diagnostics& diagnostics) {
    std::vector<const Layers*> graphs;
    graphs.reserve(candidates.size());
    for (const Candidate* candidate : candidates) {
        graphs.push_back(&candidate->layers);
    }
    if (auto orders = graphs.empty() ? std::nullopt : orderWithDot(graphs, run, stop, diagnostics)) {
        for (std::size_t graph = 0; graph < graphs.size(); ++graph) {
            candidates[graph]->orders.insert(candidates[graph]->orders.begin(), std::move((*orders)[graph]));
        }
    }
}

Order completed(const Layers& layers, Order order) {
    addReturnLanes(layers, order);
    sinkGreySlots(layers, order);
    return order;
}

/// A short round for every start, then a long one for the best.
Diagram drawSmall(const Section& section, const std::vector<Candidate>& candidates,
                  const std::stop_token& stop) {
    const auto trialsFor = [&](const Layers& layers, int work) {
        constexpr int mostTrialsANode = 50;
        return std::min(work / static_cast<int>(layers.slots.size()),
                        mostTrialsANode * static_cast<int>(section.nodes.size()));
    };
    const Layers* layers = nullptr;
    RatedArrangement best;
    for (const Candidate& candidate : candidates) {
        for (const Order& order : candidate.orders) {
            RatedArrangement rated = polish(section, candidate.layers, completed(candidate.layers, order),
                                            trialsFor(candidate.layers, polishingWork / 20), stop);
            if (layers == nullptr || rated.cost < best.cost) {
                layers = &candidate.layers;
                best = std::move(rated);
            }
        }
    }
    best = polish(section, *layers, best.arrangement.order, trialsFor(*layers, polishingWork * 3 / 5), stop);
    return assemble(section, *layers, best.arrangement);
}

/// In a tall picture, a short loop returns beside its own symbols instead of around all the others.
Diagram drawLarge(const Section& section, const Candidate& candidate) {
    const Layers& layers = candidate.layers;
    Order order = completed(layers, candidate.orders.front());
    const Heights heights = placeSlots(layers, order);
    IdVector<SlotId, SlotId> driverOfLane(layers.slots.size());
    for (const Tie& tie : layers.ties) {
        if (layers.slots[tie.from.slot].node.isValid()) {
            driverOfLane[tie.to.slot] = tie.from.slot;
        }
    }
    std::vector<std::pair<Run, int>> moves;
    for (const Run& run : layers.runs) {
        if (layers.slots[run.first].isReturn && run.count <= longestLocalLane) {
            const SlotId driver = driverOfLane[run.last()];
            moves.emplace_back(run, heights[driver] + layers.slots[driver].top);
        }
    }
    moveRuns(layers, moves, heights, order);
    return assemble(section, layers, arrange(layers, std::move(order)));
}

void addBelow(Diagram& diagram, Diagram part, const Text& title) {
    const Box above = diagram.extent();
    Point at{above.left, above.bottom + 4 * gridStep};
    if (!title.empty()) {
        Label label = makeLabel(title.render(), {LabelRole::Title, nameSize, Alignment::Left}, at);
        label.text = title;
        label.box.right += label.box.width() / 2;
        label.isGrey = true;
        diagram.labels.push_back(std::move(label));
        at.y += nameSize + scanHeadroom;
    }
    const Box extent = part.extent();
    diagram.add(std::move(part), {roundedUp(at.x - extent.left), roundedUp(at.y - extent.top)});
}

} // namespace

Diagram layOutSchematic(const Circuit& circuit, const SchematicRequest& request, const ProgramRunner& run,
                        const std::stop_token& stop, Diagnostics& diagnostics) {
    struct Job {
        Section section;
        Text title;
        std::vector<Candidate> candidates;
    };
    const Wiring wiring(circuit, request);
    std::vector<Job> jobs;
    jobs.push_back({makeSection(wiring, Part::Datapath)});
    jobs.push_back({makeSection(wiring, Part::ControlLogic), Text::tr("Control logic")});
    std::erase_if(jobs, [](const Job& job) { return job.section.nodes.empty(); });

    std::vector<Candidate*> forDot;
    for (Job& job : jobs) {
        job.candidates = findCandidates(job.section);
        for (Candidate& candidate : job.candidates) {
            if (candidate.layers.slots.size() <= mostSlotsForDot) {
                forDot.push_back(&candidate);
            }
        }
    }
    addDotOrders(forDot, run, stop, diagnostics);

    Diagram diagram;
    for (const Job& job : jobs) {
        if (!stop.stop_requested()) {
            addBelow(diagram,
                     job.section.nodes.size() <= mostNodesToPolish
                         ? drawSmall(job.section, job.candidates, stop)
                         : drawLarge(job.section, job.candidates.front()),
                     job.title);
        }
    }
    if (stop.stop_requested()) {
        return {};
    }
    diagram.bounds = diagram.extent().grown(margin);
    diagram.bounds.top -= scanPinRoom;
    return diagram;
}

Diagram drawSchematic(const Circuit& circuit, const SchematicRequest& request, const ProgramRunner& run,
                      const std::stop_token& stop, Diagnostics& diagnostics) {
    return addTestLogic(layOutSchematic(circuit, request, run, stop, diagnostics), circuit, circuit);
}

} // namespace dftlens
