#pragma once

#include "core/base/text.h"

#include <cstdint>
#include <memory>
#include <optional>

namespace CLI {
class App;
}

namespace dftlens {

/// Scripts rely on these numbers.
enum class ExitStatus : std::uint8_t { Done = 0, BadInput = 1, WrongUsage = 2, RequirementMissed = 3 };

/// A program's or a command's flags. It keeps CLI11's large header in one file.
class Arguments {
public:
    Arguments(const std::string& program, const Text& summary);

    /// Adds a command. A program with commands needs exactly one.
    Arguments command(const std::string& name, const Text& summary);
    [[nodiscard]] bool wasChosen() const;

    void files(std::vector<std::string>& paths, bool areRequired, const Text& help);
    void flag(const std::string& name, bool& value, const Text& help);
    void option(const std::string& name, const std::string& placeholder, std::string& value,
                const Text& help);
    void repeated(const std::string& name, const std::string& placeholder, std::vector<std::string>& values,
                  const Text& help);
    void choice(const std::string& name, const std::vector<std::string>& choices, std::string& value,
                const Text& help);
    void number(const std::string& name, int& value, const Text& help);
    /// A whole number within bounds. The value stays as it is unless the flag is given.
    void integer(const std::string& name, std::optional<std::uint64_t>& value, const Text& help,
                 std::uint64_t least = 0, std::uint64_t most = UINT64_MAX);
    /// Likewise, with a decimal point or a decimal comma.
    void decimal(const std::string& name, const std::string& placeholder, std::optional<double>& value,
                 const Text& help, double least, double most);
    void needs(const std::string& name, const std::string& other);
    void forbidTogether(const std::string& first, const std::string& second);

    /// Returns the status to exit with if there is nothing more to do, having printed the help or the error.
    std::optional<ExitStatus> parse(int argc, char** argv);

private:
    Arguments(std::shared_ptr<CLI::App> program, CLI::App* own) : m_program(std::move(program)), m_own(own) {}

    std::shared_ptr<CLI::App> m_program;
    CLI::App* m_own;
};

} // namespace dftlens
