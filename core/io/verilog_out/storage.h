#pragma once

#include "core/io/verilog_out/module_body.h"

namespace dftlens::verilog {

/// A register or a latch.
void writeRegister(ModuleBody& body, ElementId element);

void writeMemory(ModuleBody& body, ElementId memory);

} // namespace dftlens::verilog
