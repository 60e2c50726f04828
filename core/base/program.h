#pragma once

#include <chrono>
#include <cstdint>
#include <functional>
#include <stop_token>
#include <string>
#include <vector>

namespace dftlens {

/// A child process. No shell sees the arguments.
struct ProgramCall {
    std::string program;
    std::vector<std::string> arguments;
    std::string input;
    std::chrono::milliseconds timeLimit = std::chrono::minutes(10);
    std::stop_token stop;
};

struct ProgramResult {
    enum class Ending : std::uint8_t { Exited, NotFound, Crashed, TimedOut, Cancelled };

    Ending ending = Ending::NotFound;
    int exitCode = 0;
    std::string output;
    std::string errorOutput;

    [[nodiscard]] bool succeeded() const { return ending == Ending::Exited && exitCode == 0; }
};

/// Standard C++ cannot start a process, so the program that uses the engine lends it this.
using ProgramRunner = std::function<ProgramResult(const ProgramCall&)>;

} // namespace dftlens
