#include "app/common/circuit_flags.h"

#include "core/base/names.h"

namespace dftlens {

void CircuitFlags::addTo(Arguments& arguments, bool needsFile) {
    arguments.files(m_request.paths, needsFile,
                    Text::tr("A .dp file, Verilog files, or a Yosys JSON netlist"));
    arguments.option("--top", "NAME", m_request.verilog.top, Text::tr("The top Verilog module"));
    arguments.repeated("-I", "DIR", m_request.verilog.includeFolders,
                       Text::tr("Where to look for included Verilog files"));
    arguments.repeated("-D", "NAME=VALUE", m_request.verilog.defines, Text::tr("Define a Verilog macro"));
    arguments.choice(
        "--controls", {"free", "driven"}, m_controls,
        Text::tr(
            "Whether the tester drives selects, enables and resets (the default), or their real drivers do"));
    arguments.repeated("--scan", "A,B", m_chains,
                       Text::tr("One scan chain, scan-in first; repeat for more chains"));
    arguments.flag("--full-scan", m_request.fullScan,
                   Text::tr("Scan every register, in one chain for each clock"));
    arguments.forbidTogether("--full-scan", "--scan");
    arguments.repeated("--observe", "PORT", m_request.plan.observed, Text::tr("Add an observation point"));
    arguments.repeated("--control", "PORT", m_request.plan.controlled, Text::tr("Add a control point"));
}

OpenRequest CircuitFlags::request() const {
    OpenRequest request = m_request;
    for (const std::string& chain : m_chains) {
        ChainNames& names = request.plan.chains.emplace_back();
        for (const std::string_view name : split(chain, ',')) {
            names.emplace_back(trimmed(name));
        }
    }
    return request;
}

} // namespace dftlens
