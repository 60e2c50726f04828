#include "tests/support/circuits.h"

#include "core/io/dp/dp_reader.h"

#include <stdexcept>

namespace dftlens::test {
namespace {

Circuit circuitOrThrow(std::optional<DpFile> file, const Diagnostics& diagnostics) {
    if (!file) {
        throw std::runtime_error(diagnostics.toText().render());
    }
    return std::move(file->circuit);
}

} // namespace

Circuit circuitOf(std::string_view dpText) {
    Diagnostics diagnostics;
    return circuitOrThrow(readDpText(dpText, "test.dp", diagnostics), diagnostics);
}

Circuit circuitFromFile(const std::string& path) {
    Diagnostics diagnostics;
    return circuitOrThrow(readDpFile(path, diagnostics), diagnostics);
}

} // namespace dftlens::test
