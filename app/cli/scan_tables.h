#pragma once

#include "core/flow/scan_report.h"

#include <iosfwd>

namespace dftlens {

void printScanReport(std::ostream& output, const Circuit& original, const ScanReport& report);

} // namespace dftlens
