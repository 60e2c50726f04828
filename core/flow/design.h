#pragma once

#include "core/io/yosys/verilog_reader.h"
#include "core/scan/dft_plan.h"

namespace dftlens {

/// What the user asked to open.
struct OpenRequest {
    std::vector<std::string> paths;
    VerilogOptions verilog;
    DftPlan plan; ///< Its chains, if it has any, replace those of the file.
    bool fullScan = false;

    [[nodiscard]] bool asksForScan() const { return fullScan || !layouts.empty() || !plan.chains.empty(); }
    std::vector<std::string>
        layouts; ///< As typed, in either spelling. Like fullScan, they replace all chains.
};

/// A circuit and the changes that are being tried on it.
struct Design {
    std::shared_ptr<const Circuit> original;
    DftPlan plan;
    std::shared_ptr<const Circuit> circuit; ///< With the plan built in.
};

/// Picks the reader by the files' extensions.
std::optional<Design> openDesign(const OpenRequest& request, const ProgramRunner& run,
                                 const std::stop_token& stop, Diagnostics& diagnostics);

std::optional<Design> withPlan(std::shared_ptr<const Circuit> original, DftPlan plan,
                               Diagnostics& diagnostics);

/// With their dots.
std::span<const std::string_view> readableExtensions();

} // namespace dftlens
