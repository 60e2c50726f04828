#pragma once

#include "core/flow/design.h"
#include "core/io/project/project.h"

namespace dftlens {

/// A design with the project that goes with it. Bare source files get a new project.
struct Work {
    Design design;
    Project project;         ///< Its plan is the design's.
    std::string projectPath; ///< Empty unless a project file was opened.
    bool lostEdits = false;  ///< The source has changed, so that some of the saved plan no longer applies.
};

/// Opens source files, or one project file. What the request asks for goes before what the project holds.
std::optional<Work> openWork(const OpenRequest& request, const ProgramRunner& run,
                             const std::stop_token& stop, Diagnostics& diagnostics);

} // namespace dftlens
