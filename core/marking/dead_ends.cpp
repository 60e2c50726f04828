#include "core/marking/dead_ends.h"

#include "core/base/names.h"
#include "core/netlist/loops.h"

namespace dftlens {
namespace {

using Kind = Obstacle::Kind;

struct Reason {
    Kind kind;
    Text words;
};

/// The first input of the element that has constant bits, if there is one.
PortId tiedInput(const Circuit& circuit, ElementId element, PortId except) {
    for (const PortId port : circuit[element].ports) {
        if (port != except && hasConstant(circuit.signalOf(port))) {
            return port;
        }
    }
    return {};
}

bool readsOneSignalTwice(const MarkedCircuit& marked, ElementId element) {
    std::vector<VertexId> drivers;
    for (const PortId port : marked.circuit[element].ports) {
        for (const VertexId vertex : marked.graph.verticesOf(port)) {
            if (const VertexId driver = marked.graph.vertices[vertex].driver; driver.isValid()) {
                drivers.push_back(driver);
            }
        }
    }
    std::ranges::sort(drivers);
    return std::ranges::adjacent_find(drivers) != drivers.end();
}

/// Whether these bits of an arithmetic result lie above both operands, or those of an operand above the
/// result.
bool liesBeyondTheOtherSide(const Circuit& circuit, const Slice& bits) {
    const Element& element = circuit.elementOf(bits.port);
    if (element.family() != Family::Sum && element.family() != Family::Product) {
        return false;
    }
    for (const PortId port : element.ports) {
        if (circuit[port].isOutput() != circuit[bits.port].isOutput() && circuit[port].width > bits.low) {
            return false;
        }
    }
    return true;
}

Reason whyNoEdge(const MarkedCircuit& marked, Pass pass, VertexId id) {
    const Circuit& circuit = marked.circuit;
    const Vertex& vertex = marked.graph.vertices[id];
    const Element& element = circuit[vertex.element];
    const std::string name = marked.nameOf(id);
    const bool isControl = pass == Pass::Control;

    if (element.kind == ElementKind::Module && circuit.moduleOf(vertex.element).isBlackBox()) {
        return {Kind::Opaque,
                Text::tr("%1 is a black box: nothing is known of what passes through it.").arg(element.name)};
    }
    if (element.kind == ElementKind::Module || selectsAmongConstants(circuit, vertex.element)) {
        return {Kind::Opaque, (isControl ? Text::tr("%1 is only partly transparent: no mode sets %2 freely.")
                                         : Text::tr("%1 is only partly transparent: no mode shows %2."))
                                  .arg(element.name)
                                  .arg(name)};
    }
    if (!isControl && (element.family() == Family::Comparison || element.family() == Family::Reduction)) {
        return {Kind::Opaque, Text::tr("%1 turns a word into one bit, so different values at %2 look alike.")
                                  .arg(element.name)
                                  .arg(name)};
    }
    if (liesBeyondTheOtherSide(circuit, vertex.bits)) {
        return {Kind::Opaque,
                (isControl ? Text::tr("%1 lies above the operands' bits, where not every value can occur.")
                           : Text::tr("%1 lies above the result's bits, and has no effect on them."))
                    .arg(name)};
    }
    if (isControl && circuit.portOf(vertex.element, PortRole::Reset).isValid() &&
        isConstant(circuit.signalOf(element.ports.first))) {
        return {
            Kind::Constant,
            Text::tr("%1 loads only a constant or its reset value, as a flag that is set and cleared does. "
                     "The method counts neither, though a test may well set it that way.")
                .arg(element.name)};
    }
    if (const PortId tied = tiedInput(circuit, vertex.element, vertex.bits.port); tied.isValid()) {
        return {Kind::Constant, (isControl ? Text::tr("%1 is tied to %2, which leaves no way to set %3.")
                                           : Text::tr("%1 is tied to %2, which leaves no way to see %3."))
                                    .arg(circuit.nameOf(tied))
                                    .arg(circuit.nameOf(circuit.signalOf(tied)))
                                    .arg(name)};
    }
    if (readsOneSignalTwice(marked, vertex.element)) {
        return {Kind::Opaque,
                Text::tr("%1 reads one signal twice, so one input cannot be held while the other varies.")
                    .arg(element.name)};
    }
    return {Kind::Opaque, (isControl ? Text::tr("%1 has no transparency mode that sets %2.")
                                     : Text::tr("%1 has no transparency mode that shows %2."))
                              .arg(element.name)
                              .arg(name)};
}

Reason whyUncontrollable(const MarkedCircuit& marked, VertexId id) {
    const Vertex& vertex = marked.graph.vertices[id];
    if (!vertex.isTied) {
        return whyNoEdge(marked, Pass::Control, id);
    }
    const BitVector value =
        constantBits(marked.circuit.signalOf(vertex.bits.port)).slice(vertex.bits.low, vertex.bits.width);
    if (!value.isKnown()) {
        return {Kind::Constant,
                Text::tr("Nothing drives %1, or its value is unknown.").arg(marked.nameOf(id))};
    }
    return {Kind::Constant,
            Text::tr("%1 is tied to the constant %2.").arg(marked.nameOf(id)).arg(value.toLiteral())};
}

Reason whyUnobservable(const MarkedCircuit& marked, VertexId id) {
    const Circuit& circuit = marked.circuit;
    const PortId port = marked.portOf(id);
    const std::string name = marked.nameOf(id);
    if (circuit[port].isOutput()) {
        return {Kind::DeadEnd,
                Text::tr("No data port reads %1: it is unused, or feeds only controls.").arg(name)};
    }
    if (isFreeControl(circuit, port, marked.graph.controls)) {
        return {Kind::DeadEnd,
                Text::tr("%1 is a free control, which the method sets but does not observe.").arg(name)};
    }
    if (circuit[port].use() != PortUse::Data && circuit[port].use() != PortUse::Control) {
        return {
            Kind::DeadEnd,
            Text::tr("%1 is a clock, reset or scan enable, which the method does not observe.").arg(name)};
    }
    return whyNoEdge(marked, Pass::Observe, id);
}

} // namespace

Obstacle describeDeadEnd(const MarkedCircuit& marked, Pass pass, VertexId vertex) {
    Reason reason =
        pass == Pass::Control ? whyUncontrollable(marked, vertex) : whyUnobservable(marked, vertex);
    return {reason.kind, pass, std::move(reason.words), {marked.graph.vertices[vertex].element}};
}

Text describeBlockingLoop(const Circuit& circuit, Pass pass, const std::vector<ElementId>& loop,
                          const std::vector<ElementId>& entangled) {
    std::vector<Text> sentences{
        (pass == Pass::Control
             ? Text::tr("The loop %1 has no way in: each member can be set only once the one before it is.")
             : Text::tr("The loop %1 has no way out: its values only go round."))
            .arg(loopMembers(circuit, loop))};
    std::vector<std::string> names;
    names.reserve(entangled.size());
    for (const ElementId element : entangled) {
        names.push_back(circuit[element].name);
    }
    if (!names.empty()) {
        std::ranges::sort(names, naturalLess);
        sentences.push_back(Text::tr("It is tangled with loops through %1.").arg(listNames(names)));
    }
    return Text::joined(sentences, " ");
}

} // namespace dftlens
