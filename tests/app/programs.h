#pragma once

#include "core/base/program.h"

#include <QJsonObject>

namespace dftlens::test {

/// Runs one of the built programs.
ProgramResult run(const std::string& program, const std::vector<std::string>& arguments);
ProgramResult cli(const std::vector<std::string>& arguments);

/// The output, read by another parser than any of ours. Throws unless it is one object.
QJsonObject objectOf(const ProgramResult& result);
/// The same, of a command that is run with --json and must succeed.
QJsonObject json(std::vector<std::string> arguments);

} // namespace dftlens::test
