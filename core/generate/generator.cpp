#include "core/generate/generator.h"

#include "core/generate/wiring.h"
#include "core/io/dp/columns.h"

#include <algorithm>
#include <map>

namespace dftlens {
namespace generate {
namespace {

class WiringWriter {
public:
    WiringWriter(const Wiring& wiring, std::uint32_t width)
        : m_wiring(wiring), m_width(std::to_string(width)) {
        std::map<std::string, std::uint32_t> counts;
        for (const Part& part : wiring) {
            std::string stem(part.operation);
            std::ranges::transform(stem, stem.begin(), [](char letter) { return letter - 'a' + 'A'; });
            if (part.kind != PartKind::Unit) {
                stem = part.kind == PartKind::Input ? "in" : "R";
            }
            m_names.add(stem + std::to_string(++counts[stem]));
        }
    }

    std::string write() && {
        m_lines.add({"clock", "clk"});
        for (const PartKind kind : {PartKind::Input, PartKind::Register, PartKind::Unit}) {
            for (const PartId id : m_wiring.ids()) {
                if (m_wiring[id].kind == kind) {
                    addPart(id);
                }
            }
            m_lines.add({});
        }
        std::uint32_t outputs = 0;
        for (const PartId id : m_wiring.ids()) {
            if (m_wiring[id].drivesOutput) {
                m_lines.add({"output", "out" + std::to_string(++outputs), m_width, "= " + m_names[id]});
            }
        }
        return m_lines.toText({}, 2);
    }

private:
    void addPart(PartId id) {
        const Part& part = m_wiring[id];
        if (part.kind == PartKind::Input) {
            m_lines.add({"input", m_names[id], m_width, ""});
        } else if (part.kind == PartKind::Register) {
            m_lines.add({"reg", m_names[id], m_width, "d=" + feed(part.ports()[0])});
        } else {
            const std::string a = feed(part.ports()[0]);
            m_lines.add({part.operation, m_names[id], m_width, "a=" + a + "  b=" + feed(part.ports()[1])});
        }
    }

    /// The name of what drives the port, after the line of its mux if it needs one.
    std::string feed(const Sources& port) {
        if (port.size() == 1) {
            return m_names[port.all().front()];
        }
        std::string inputs;
        for (std::uint32_t index = 0; index < port.size(); ++index) {
            inputs += (index == 0 ? "in" : "  in") + std::to_string(index) + "=" + m_names[port.all()[index]];
        }
        std::string name = "M" + std::to_string(++m_muxes);
        m_lines.add({"mux", name, m_width, inputs});
        return name;
    }

    const Wiring& m_wiring;
    std::string m_width;
    IdVector<PartId, std::string> m_names;
    std::uint32_t m_muxes = 0;
    Columns m_lines;
};

} // namespace

std::string formatWiring(const Wiring& wiring, const GeneratorOptions& options,
                         const std::vector<std::string>& heading) {
    return commentLines("#", heading) + "circuit GENERATED\n\n" + WiringWriter(wiring, options.width).write();
}

std::string commandFor(const GeneratorOptions& options) {
    return "dftlens-cli generate --registers " + std::to_string(options.registers) + " --units " +
           std::to_string(options.units) + " --width " + std::to_string(options.width) + " --seed " +
           std::to_string(options.seed);
}

} // namespace generate

std::string generateDatapath(const GeneratorOptions& options) {
    Random random(options.seed);
    return generate::formatWiring(generate::makeWiring(options, random), options,
                                  {generate::commandFor(options)});
}

} // namespace dftlens
