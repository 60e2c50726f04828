#pragma once

#include "core/io/verilog_out/module_body.h"

#include <map>

namespace dftlens::verilog {

/// Writes the instances of library modules. A module with a truth table becomes a function, and any other an
/// empty module.
class LibraryWriter {
public:
    /// The name is the legal one of the circuit's own module.
    LibraryWriter(ModuleBody& body, const std::string& topName) : m_body(body) {
        m_moduleNames.claim(topName);
    }

    void writeInstance(ElementId element);

    /// The empty modules, to stand after the circuit's own.
    [[nodiscard]] std::string emptyModules() const;

private:
    struct Declaration {
        std::string name;
        std::vector<std::string> portNames;
    };

    Declaration declareFunction(const LibraryModule& definition);
    Declaration declareEmptyModule(const LibraryModule& definition);
    void writeCall(ElementId element, const Declaration& function);

    ModuleBody& m_body;
    NameSpace m_moduleNames;
    std::map<const LibraryModule*, Declaration> m_declarations;
    std::string m_emptyModules;
};

} // namespace dftlens::verilog
