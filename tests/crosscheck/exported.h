#pragma once

// What the tests of both export formats start from.

#include "core/base/random.h"
#include "core/flow/design.h"

namespace dftlens::test {

/// These throw a std::runtime_error with the messages.
Design designOfFile(const std::string& path);
Design designOfText(const std::string& dpText, const DftPlan& plan = {});
std::string exportTo(const std::string& path, const Design& design);

/// A file in tests/crosscheck/designs.
std::string designPath(const std::string& name);

/// Varied, with initial values in its registers.
Design randomDesign(Random& random);

/// Some of the registers in a few chains, and points on any ports but those that act on an edge.
Design withRandomPlan(const Design& design, Random& random);

/// The .dp text of every kind that has no more than operands, at several widths and signs.
std::string everyOperator(bool withPowers);

} // namespace dftlens::test
