#pragma once

#include "widgets/plots/chart.h"

namespace dftlens {

/// Writes SVG, PDF or PNG by the path's extension, on white and at a size for the width of a page. Returns
/// the cause of a failure, after which an existing file is as it was, or nothing.
QString saveChart(const Chart& chart, const QString& path);

} // namespace dftlens
