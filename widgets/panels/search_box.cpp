#include "widgets/panels/search_box.h"

#include "core/netlist/lookup.h"

#include <QCompleter>
#include <QStringListModel>

namespace dftlens {
namespace {
constexpr std::size_t mostMatches = 50;
}

SearchBox::SearchBox(QWidget* parent) : QLineEdit(parent), m_names(new QStringListModel(this)) {
    setObjectName(QStringLiteral("search"));
    setPlaceholderText(tr("Find a name"));
    setAccessibleName(placeholderText());
    setClearButtonEnabled(true);
    auto* popup = new QCompleter(m_names, this);
    popup->setCompletionMode(QCompleter::UnfilteredPopupCompletion);
    setCompleter(popup);
    connect(this, &QLineEdit::textEdited, this, &SearchBox::updateMatches);
    connect(this, &QLineEdit::returnPressed, this, &SearchBox::chooseMatch);
    connect(popup, qOverload<const QString&>(&QCompleter::activated), this, &SearchBox::chooseMatch,
            Qt::QueuedConnection);
}

void SearchBox::setCircuit(std::shared_ptr<const Circuit> circuit) {
    m_circuit = std::move(circuit);
    m_names->setStringList({});
}

void SearchBox::updateMatches() {
    QStringList names;
    for (const PortId port : searchPorts(*m_circuit, text().trimmed().toStdString(), mostMatches)) {
        names << QString::fromStdString(m_circuit->nameOf(port));
    }
    m_names->setStringList(names);
}

void SearchBox::chooseMatch() {
    const std::vector<PortId> ports = searchPorts(*m_circuit, text().trimmed().toStdString(), 1);
    if (!ports.empty()) {
        emit found(ports.front());
    } else if (!text().trimmed().isEmpty()) {
        emit nothingFound();
    }
}

} // namespace dftlens
