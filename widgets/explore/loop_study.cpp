#include "widgets/explore/loop_study.h"

#include "widgets/explore/layout_words.h"
#include "widgets/text/translated.h"

#include <set>

namespace dftlens {
namespace {

std::vector<ChainNames> chainsOfBreakers(const Circuit& circuit, const LoopStudy& study) {
    std::set<std::string> names;
    for (const std::uint32_t node : study.breakers.nodes) {
        names.insert(circuit[study.graph.registers[node]].name);
    }
    std::vector<ChainNames> chains = fullScanChains(circuit);
    for (ChainNames& chain : chains) {
        std::erase_if(chain, [&](const std::string& name) { return !names.contains(name); });
    }
    std::erase(chains, ChainNames());
    return chains;
}

} // namespace

void studyLoops(const Circuit& circuit, const SearchRequest& request, SelfLoops selfLoops,
                const std::stop_token& stop, const std::function<void(const LoopStudy&)>& show) {
    const RatingContext& context = request.context;
    LoopStudy study{.graph = buildRegisterGraph(circuit, context.controls == Controls::Free
                                                             ? Dependencies::Data
                                                             : Dependencies::DataAndControls)};
    study.breakers = findLoopBreakers(study.graph.successors, selfLoops, stop);
    DftPlan plan = request.kept;
    plan.chains = chainsOfBreakers(circuit, study);
    if (const std::optional<RatedLayout> rated = ratePlan(circuit, plan, context)) {
        study.classical = sharedLayout(*rated, context.objective);
    }
    show(study);
    if (plan.chains.empty()) {
        return;
    }
    const SearchRequest sameSize{.context = context,
                                 .limits = {.registers = registerCount(plan),
                                            .chains = static_cast<std::uint32_t>(plan.chains.size())},
                                 .kept = request.kept,
                                 .seed = request.seed};
    const auto showRival = [&](double /*share*/, const SearchResult& result) {
        study.rival = sharedLayout(result.best, context.objective);
        study.isRivalProven = result.isProven;
        show(study);
    };
    Diagnostics diagnostics;
    if (const std::optional<SearchResult> result =
            searchLayouts(circuit, sameSize, stop, showRival, diagnostics)) {
        showRival(1, *result);
    }
}

TextTable comparisonOf(const LoopStudy& study, Measure measure) {
    TextTable table{{QString(), translated(Text::tr("Breakers")),
                     translated(study.isRivalProven ? Text::tr("Best") : Text::tr("Best found"))}};
    for (const QString& title : QStringList{translated(Text::tr("Registers"))} + figureTitles(measure)) {
        table << QStringList{title};
    }
    for (const LayoutPtr& layout : {study.classical, study.rival}) {
        const QStringList cells =
            layout ? QStringList{QString::number(layout->registers)} + figureCells(*layout) : QStringList();
        for (qsizetype row = 1; row < table.size(); ++row) {
            table[row] << cells.value(row - 1);
        }
    }
    return table;
}

} // namespace dftlens
