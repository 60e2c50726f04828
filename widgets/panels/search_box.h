#pragma once

#include "core/netlist/circuit.h"

#include <QLineEdit>

class QStringListModel;

namespace dftlens {

/// Finds elements and ports by any part of their names.
class SearchBox : public QLineEdit {
    Q_OBJECT

public:
    explicit SearchBox(QWidget* parent = nullptr);

    void setCircuit(std::shared_ptr<const Circuit> circuit);

signals:
    void found(dftlens::PortId port);
    void nothingFound();

private:
    void updateMatches();
    void chooseMatch();

    std::shared_ptr<const Circuit> m_circuit;
    QStringListModel* m_names;
};

} // namespace dftlens
