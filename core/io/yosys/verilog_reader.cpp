#include "core/io/yosys/verilog_reader.h"

#include "core/base/files.h"
#include "core/base/names.h"
#include "core/io/yosys/conversion.h"
#include "core/io/yosys/source_words.h"
#include "core/io/yosys/yosys_messages.h"

namespace dftlens {
namespace {

using namespace yosys;

constexpr std::chrono::minutes timeLimit{10};

/// Tags the variables of registers while no alias can be mistaken for them, and keeps what nothing reads,
/// since that is just what cannot be observed.
constexpr std::string_view elaborate = R"(
proc -norom
tribuf
setattr -set rtl_reg 1 t:$*dff* t:$*latch* %u %x:+[Q] w:* %i
setattr -set keep 1 a:rtl_reg w:$* %d
setattr -set keep 1 t:$memrd*
setattr -unset keep_hierarchy
setattr -mod -unset keep_hierarchy
)";

constexpr std::string_view instances = " t:* t:$* %d t:$paramod* %u\n";

/// Finds enables and resets and trims widths, but leaves words and the designer's structure alone.
constexpr std::string_view simplify = R"(
opt_expr -keepdc
opt_clean
opt_dff
opt_merge t:$not t:$ne %u t:$reduce_* %u c:$auto$* %i
wreduce -memx t:* t:$*dff* %d
memory_collect
setattr -set keep 1 t:$mem_v2
opt_clean
)";

bool isSimpleName(std::string_view name) {
    return !name.empty() && std::ranges::all_of(name, isNameLetter);
}

/// Whether a script can hold this module name as one word.
bool isScriptWord(std::string_view name) {
    return std::ranges::all_of(name, [](char letter) {
        return letter > ' ' && letter < '\x7f' && letter != ';' && letter != '#' && letter != '"';
    });
}

bool needsYosys(const JsonNetlist& netlist, const JsonModule& top) {
    return std::ranges::any_of(top.cells, [&](const JsonCell& cell) {
        const JsonModule* definition = netlist.find(cell.type);
        return definition != nullptr ? !definition->isBlackBox()
                                     : cell.type.starts_with("$mem") && cell.type != "$mem_v2";
    });
}

class Reader {
public:
    Reader(const std::vector<std::string>& paths, const VerilogOptions& options, const ProgramRunner& run,
           std::stop_token stop, Diagnostics& diagnostics)
        : m_paths(paths), m_options(options), m_run(run), m_stop(std::move(stop)),
          m_diagnostics(diagnostics) {}

    std::optional<Circuit> readJson() {
        const std::optional<std::string> text = readTextFile(m_paths.front(), m_diagnostics);
        std::optional<JsonNetlist> netlist =
            text ? parseNetlist(*text, m_paths.front(), m_diagnostics) : std::nullopt;
        if (!netlist) {
            return std::nullopt;
        }
        const JsonModule* top = m_options.top.empty() ? netlist->top() : netlist->find(m_options.top);
        if (top == nullptr && !m_options.top.empty()) {
            std::vector<std::string> names;
            for (const auto& [name, definition] : netlist->modules) {
                names.push_back(name);
            }
            return fail(unknownTop(m_paths.front(), m_options.top, names));
        }
        if (top != nullptr && !needsYosys(*netlist, *top)) {
            const std::string name = top->name;
            return convertDesign({.netlist = std::move(*netlist), .top = name, .files = m_paths},
                                 m_diagnostics);
        }
        Workspace workspace({}, m_diagnostics);
        if (!workspace.isSound()) {
            return std::nullopt;
        }
        const ProgramResult result =
            runYosys(workspace, "read_json " + workspace.write("input.json", *text) + "\n");
        return result.succeeded() ? convert(workspace, result) : fail(explain(workspace, result));
    }

    std::optional<Circuit> readSources() {
        Workspace workspace(m_options.includeFolders, m_diagnostics);
        if (!workspace.isSound() || !addSources(workspace) || !writeDefines(workspace)) {
            return std::nullopt;
        }
        const ProgramResult plain = runYosys(workspace, readCommands(workspace, false));
        if (plain.succeeded()) {
            return convert(workspace, plain);
        }
        const Diagnostic error = explain(workspace, plain);
        if (plain.ending != ProgramResult::Ending::Exited || std::ranges::all_of(m_paths, isSystemVerilog)) {
            return fail(error);
        }
        const auto progress = progressOf(workspace, plain);
        // Many a .v file is SystemVerilog. If it fails both ways, the reading that got further is the right
        // one.
        const ProgramResult retry = runYosys(workspace, readCommands(workspace, true));
        if (retry.succeeded()) {
            return convert(workspace, retry);
        }
        const bool isFurther =
            retry.ending != ProgramResult::Ending::Exited || progressOf(workspace, retry) > progress;
        return fail(isFurther ? explain(workspace, retry) : error);
    }

private:
    static bool isSystemVerilog(const std::string& path) {
        return extensionOf(path) == ".sv" || extensionOf(path) == ".svh";
    }

    std::optional<Circuit> fail(const Diagnostic& error) {
        m_diagnostics.error(error.where, error.cause, error.remedy);
        return std::nullopt;
    }

    [[nodiscard]] Diagnostic explain(const Workspace& workspace, const ProgramResult& result) const {
        return explainFailure(result, workspace, m_paths.front());
    }

    [[nodiscard]] std::tuple<bool, std::ptrdiff_t, std::uint32_t>
    progressOf(const Workspace& workspace, const ProgramResult& result) const {
        const Location where = explain(workspace, result).where;
        const auto& sources = workspace.sources();
        return {result.errorOutput.find("syntax error") == std::string::npos,
                std::ranges::find(sources, where.file, &Workspace::Source::path) - sources.begin(),
                where.line};
    }

    bool addSources(Workspace& workspace) {
        bool hasEmptyFile = false;
        for (const std::string& path : m_paths) {
            const Workspace::Source* source = workspace.addSource(path);
            if (source != nullptr && trimmed(source->text).empty()) {
                m_diagnostics.error({path}, Text::tr("the file is empty"));
                hasEmptyFile = true;
            } else if (source != nullptr && std::ranges::count(m_sources, source) == 0) {
                m_sources.push_back(source);
            }
        }
        return workspace.isSound() && !hasEmptyFile;
    }

    /// As a Verilog file, because Yosys would split a value at its spaces.
    bool writeDefines(Workspace& workspace) {
        std::string text = "\n";
        for (const std::string& define : m_options.defines) {
            const std::size_t equals = define.find('=');
            const std::string name = define.substr(0, equals);
            if (!isSimpleName(name) || define.find_first_of("\n\r") != std::string::npos ||
                define.ends_with('\\')) {
                m_diagnostics.error({m_paths.front()}, Text::tr("\"%1\" cannot be defined").arg(define),
                                    Text::tr("Write NAME or NAME=VALUE, on one line."));
                return false;
            }
            text += "`define " + name + " " +
                    (equals == std::string::npos ? "1" : define.substr(equals + 1)) + "\n";
        }
        workspace.write("defines.v", text);
        return workspace.isSound();
    }

    [[nodiscard]] std::string readCommands(const Workspace& workspace, bool isAllSystemVerilog) const {
        std::string commands = "read_verilog " + workspace.pathOf("defines.v") + "\n";
        for (const std::string& link : workspace.folderLinks()) {
            commands += "verilog_defaults -add -I" + link + "\n";
        }
        for (const Workspace::Source* source : m_sources) {
            commands +=
                isAllSystemVerilog || isSystemVerilog(source->path) ? "read_verilog -sv " : "read_verilog ";
            commands += source->copy + "\n";
        }
        return commands;
    }

    ProgramResult runYosys(Workspace& workspace, std::string script) const {
        script +=
            m_options.top.empty() ? "hierarchy -check -auto-top" : "hierarchy -check -top \\" + m_options.top;
        script.append(elaborate).append("json -o " + workspace.pathOf("hierarchy.json")).append(instances);
        script.append("flatten -wb\njson -o " + workspace.pathOf("unoptimised.json") + " t:*");
        script.append(simplify).append("write_json " + workspace.pathOf("flat.json") + "\n");
        return m_run(
            {.program = "yosys",
             .arguments = {"-q", "-l", workspace.pathOf(logName), "-s", workspace.write("script.ys", script)},
             .timeLimit = timeLimit,
             .stop = m_stop});
    }

    std::optional<Circuit> convert(const Workspace& workspace, const ProgramResult& result) {
        const auto load = [&](const std::string& name) {
            Diagnostics
                ignored; // A design with no instances has no hierarchy, and the rest is reported below.
            const std::string text = readTextFile(workspace.pathOf(name), ignored).value_or("");
            return parseNetlist(text, name, ignored).value_or(JsonNetlist());
        };
        FlatDesign design{.netlist = load("flat.json"),
                          .hierarchy = load("hierarchy.json"),
                          .unoptimised = load("unoptimised.json")};
        if (design.netlist.top() == nullptr) {
            return fail({.where = {m_paths.front()},
                         .cause = Text::tr("Yosys found no module that has any contents")});
        }
        design.top = design.netlist.top()->name;
        design.userPath = [&workspace](std::string_view path) { return workspace.withUserPaths(path); };
        design.files = {m_paths.front()};
        for (const Workspace::Source& source : workspace.sources()) {
            if (source.path != m_paths.front()) {
                design.files.push_back(source.path);
            }
        }
        if (m_options.top.empty()) {
            warnOfOtherTops(design.top, workspace, m_diagnostics);
        }
        passOnWarnings(result, workspace, m_paths.front(), m_diagnostics);
        return convertDesign(design, m_diagnostics);
    }

    const std::vector<std::string>& m_paths;
    const VerilogOptions& m_options;
    const ProgramRunner& m_run;
    std::stop_token m_stop;
    Diagnostics& m_diagnostics;
    std::vector<const Workspace::Source*> m_sources; ///< Those that the user named.
};

} // namespace

std::optional<Circuit> readVerilog(const std::vector<std::string>& paths, const VerilogOptions& options,
                                   const ProgramRunner& run, const std::stop_token& stop,
                                   Diagnostics& diagnostics) {
    const auto json = std::ranges::find(paths, ".json", extensionOf);
    if (paths.empty()) {
        diagnostics.error({}, Text::tr("no file was given"));
    } else if (json != paths.end() && paths.size() > 1) {
        diagnostics.error({*json}, Text::tr("a JSON netlist cannot be read together with other files"));
    } else if (!isScriptWord(options.top)) {
        diagnostics.error({paths.front()},
                          Text::tr("\"%1\" cannot be the name of a module").arg(options.top));
    } else {
        Reader reader(paths, options, run, stop, diagnostics);
        return json != paths.end() ? reader.readJson() : reader.readSources();
    }
    return std::nullopt;
}

} // namespace dftlens
