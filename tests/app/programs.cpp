#include "tests/app/programs.h"

#include "app/common/child_process.h"

#include <QJsonDocument>

namespace dftlens::test {

ProgramResult run(const std::string& program, const std::vector<std::string>& arguments) {
    return runChildProcess({program, arguments, "", std::chrono::minutes(5)});
}

ProgramResult cli(const std::vector<std::string>& arguments) {
    return run("dftlens-cli", arguments);
}

QJsonObject objectOf(const ProgramResult& result) {
    const QJsonDocument document = QJsonDocument::fromJson(QByteArray::fromStdString(result.output));
    if (!document.isObject()) {
        throw std::runtime_error(result.errorOutput + result.output);
    }
    return document.object();
}

QJsonObject json(std::vector<std::string> arguments) {
    arguments.emplace_back("--json");
    const ProgramResult result = cli(arguments);
    if (!result.succeeded()) {
        throw std::runtime_error(result.errorOutput);
    }
    return objectOf(result);
}

} // namespace dftlens::test
