#pragma once

#include "app/common/child_process.h"
#include "core/io/yosys/verilog_reader.h"
#include "tests/support/test_files.h"

#include <stdexcept>

namespace dftlens::test {

/// What came of reading some files.
struct Reading {
    Diagnostics diagnostics;
    std::optional<Circuit> circuit;

    explicit Reading(const std::vector<std::string>& paths, const VerilogOptions& options = {},
                     const ProgramRunner& run = runChildProcess, const std::stop_token& stop = {})
        : circuit(readVerilog(paths, options, run, stop, diagnostics)) {}

    /// Reads this text as the file `design.v`.
    static Reading ofText(const std::string& text, const VerilogOptions& options = {}) {
        return Reading({ScratchFolder().write("design.v", text)}, options);
    }

    [[nodiscard]] std::string messages() const { return diagnostics.toText().render(); }
    /// The messages of a reading that failed.
    [[nodiscard]] std::string errors() const {
        return circuit || !diagnostics.hasErrors() ? "none" : messages();
    }

    const Circuit& operator*() const { return circuit ? *circuit : throw std::runtime_error(messages()); }
    const Circuit* operator->() const { return &**this; }

    /// Not a pin.
    [[nodiscard]] ElementId element(const std::string& name) const {
        for (const ElementId id : (*this)->elements()) {
            if ((**this)[id].name == name && !(**this)[id].isPin()) {
                return id;
            }
        }
        throw std::runtime_error("no " + name + " in\n" + listing());
    }

    /// The names of the elements of a kind, each followed by a space.
    [[nodiscard]] std::string names(ElementKind kind) const {
        std::string text;
        for (const ElementId id : (*this)->elements()) {
            text += (**this)[id].kind == kind ? (**this)[id].name + " " : "";
        }
        return text;
    }

    /// A line such as `reg q 4 d=x clk=!c` for each element but the pins.
    [[nodiscard]] std::string listing() const {
        const Circuit& read = **this;
        std::string text;
        for (const ElementId id : read.elements()) {
            if (read[id].isPin()) {
                continue;
            }
            text += std::string(infoOf(read[id].kind).keyword) + " " + read[id].name + " " +
                    std::to_string(read[read.mainPort(id)].width);
            for (const PortId port : read[id].ports) {
                if (!read[port].isOutput()) {
                    text += " " + read.localName(port) + (read[port].isInverted ? "=!" : "=");
                    text += read.nameOf(read.signalOf(port));
                }
            }
            text += "\n";
        }
        return text;
    }
};

} // namespace dftlens::test
