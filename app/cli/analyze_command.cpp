#include "app/cli/rating_flags.h"
#include "app/cli/terminal.h"
#include "core/flow/json_reports.h"
#include "core/flow/ranking.h"
#include "core/marking/why.h"
#include "core/netlist/lookup.h"
#include "core/scan/decimal.h"

#include <ostream>

namespace dftlens {
namespace {

struct AnalyzeFlags {
    bool trace = false;
    bool allPorts = false;
    std::string why;
    RatingFlags rating;
};

void printFigures(std::ostream& output, const Analysis& analysis) {
    const auto row = [&](Text title, double Figures::* figure, std::string (*format)(double)) {
        return std::vector<Text>{std::move(title), Text::verbatim(format(analysis.data.figures.*figure)),
                                 Text::verbatim(format(analysis.paper.figures.*figure))};
    };
    printTable(output, {{Text::verbatim(analysis.circuit->name()), Text::tr("data figures"),
                         Text::tr("paper's figures")},
                        row(Text::tr("testability"), &Figures::testability, formatFigure),
                        row(Text::tr("controllability"), &Figures::controllability, formatFigure),
                        row(Text::tr("observability"), &Figures::observability, formatFigure),
                        row(Text::tr("testable bits"), &Figures::testableRatio, formatShare)});
    output << '\n';
    printLine(output, analysis.describeControls(analysis.drivenData.testability));
}

void printCosts(std::ostream& output, const Costs& costs) {
    printLine(output, Text::tr("Area overhead: %1. Pin overhead: %2. Shift cycles: %3.")
                          .arg(formatPercent(costs.areaOverhead))
                          .arg(formatPercent(costs.pinOverhead))
                          .arg(costs.shiftCycles));
}

void printPorts(std::ostream& output, const MarkedCircuit& marked, bool wantsAll) {
    constexpr std::size_t mostListed = 30;
    const std::vector<RankedPort> ranked = rankPorts(marked);
    const std::size_t listed = wantsAll ? ranked.size() : std::min(mostListed, ranked.size());
    std::vector<std::vector<Text>> rows{{Text::tr("data port"), Text::tr("verdict"), Text::tr("bits"),
                                         Text::tr("controllability"), Text::tr("observability")}};
    for (const auto& [port, rating] : std::span(ranked).first(listed)) {
        const std::uint32_t width = marked.circuit[port].width;
        rows.push_back({Text::verbatim(marked.circuit.nameOf(port)), describe(verdictOf(rating)),
                        Text::verbatim(std::to_string(width)), describeValue(rating, Pass::Control),
                        describeValue(rating, Pass::Observe)});
    }
    output << '\n';
    printTable(output, rows, 2);
    if (listed < ranked.size()) {
        printLine(
            output,
            Text::tr("These are the worst %1 of %2; --all lists them all.").arg(listed).arg(ranked.size()));
    }
}

void printTrace(std::ostream& output, const MarkedCircuit& marked) {
    const Trace& trace = marked.marking.trace;
    std::vector<std::vector<Text>> rows{{Text::tr("step"), Text::tr("port"), Text::verbatim("#p"),
                                         Text::verbatim("#c"), Text::verbatim("Π"), Text::tr("value")}};
    for (const RowId id : trace.rows()) {
        const TraceRow& row = trace[id];
        std::vector<Text>& cells = rows.emplace_back();
        for (const std::string& cell :
             {std::to_string(row.step) + "-" + letterOf(trace.passOf(id)), marked.nameOf(row.vertex),
              std::to_string(row.mark.signalBits), std::to_string(row.mark.clocks),
              formatValue(row.mark.logProduct), formatValue(row.mark.logValue)}) {
            cells.push_back(Text::verbatim(cell));
        }
    }
    output << '\n';
    printTable(output, rows, 2);
}

void printWhy(std::ostream& output, const MarkedCircuit& marked, PortId port) {
    const std::vector<Explanation> explanations = explainPort(marked, port);
    for (const Explanation& explanation : explanations) {
        output << '\n';
        printLine(output, explanation.summary);
        for (const Text& detail : detailsOf(marked, explanation)) {
            output << "  " << printable(detail) << '\n';
        }
    }
    if (const Text caveat = caveatFor(marked, explanations); !caveat.empty()) {
        output << '\n';
        printLine(output, caveat);
    }
}

void printAnalysis(std::ostream& output, const Analysis& analysis, const AnalysisExtras& extras,
                   bool wantsAllPorts) {
    printFigures(output, analysis);
    printCosts(output, costsOf(*analysis.circuit, extras.costs));
    if ((!extras.trace && !extras.why.isValid()) || wantsAllPorts) {
        printPorts(output, analysis.by(Measure::Data), wantsAllPorts);
    }
    if (extras.trace) {
        printTrace(output, analysis.by(Measure::Paper));
    }
    if (extras.why.isValid()) {
        printWhy(output, analysis.by(Measure::Paper), extras.why);
    }
    if (extras.remedy) {
        output << '\n';
        printLine(output, Text::tr("Cheapest remedy: %1").arg(extras.remedy->description));
    }
}

ExitStatus runAnalyze(const AnalyzeFlags& flags, const CommandContext& context) {
    const Design& design = context.design;
    const std::optional<RatingContext> rating = flags.rating.read(context);
    if (!rating) {
        return ExitStatus::BadInput;
    }
    AnalysisExtras extras{.trace = flags.trace, .costs = rating->costs};
    if (!flags.why.empty()) {
        extras.why = NameLookup(*design.circuit).port(flags.why, context.diagnostics);
        if (!extras.why.isValid()) {
            return ExitStatus::BadInput;
        }
        extras.remedy = cheapestRemedy(*design.original, design.plan, flags.why, *rating);
    }
    const bool needsTrace = flags.trace || extras.why.isValid();
    const auto analysis =
        analyze(design.circuit, {context.controls, needsTrace ? Tracing::On : Tracing::Off});
    if (context.wantsJson) {
        JsonWriter json(context.output);
        writeAnalysisJson(json, *analysis, design.plan, extras);
    } else {
        printAnalysis(context.output, *analysis, extras, flags.allPorts);
    }
    return flags.rating.check(analysis->data.figures, context);
}

} // namespace

Command analyzeCommand() {
    const auto flags = std::make_shared<AnalyzeFlags>();
    const auto addFlags = [flags](Arguments& arguments) {
        arguments.flag("--trace", flags->trace,
                       Text::tr("List every mark, step by step, as the paper's tables do"));
        arguments.option(
            "--why", "PORT", flags->why,
            Text::tr("Explain a port's marks, or what keeps it from having them and the cheapest remedy"));
        arguments.flag("--all", flags->allPorts, Text::tr("List every data port, not only the worst"));
        flags->rating.addTo(arguments);
    };
    return {"analyze", Text::tr("Rate the controllability and observability of every port"), addFlags,
            [flags](const CommandContext& context) { return runAnalyze(*flags, context); }};
}

} // namespace dftlens
