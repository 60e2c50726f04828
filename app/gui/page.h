#pragma once

#include "app/gui/document.h"
#include "widgets/marking/heat_maps.h"
#include "widgets/theme/theme.h"

#include <QWidget>

namespace dftlens {

class TableView;

/// The side panel of one tab. While its tab is chosen, it also says what is painted on the schematic.
class Page : public QWidget {
    Q_OBJECT

public:
    explicit Page(Document& document) : m_document(document) {}

    // These are asked only while the document is open.
    [[nodiscard]] virtual HeatMap heat() const = 0;
    [[nodiscard]] virtual Highlight highlight() const = 0;
    [[nodiscard]] virtual QString tooltip(PortId port) const = 0;

    /// Whether the user's choice between controllability and observability applies here.
    [[nodiscard]] virtual bool offersHeatChoice() const { return true; }
    /// Shown under the schematic; may be null.
    [[nodiscard]] virtual QWidget* bottomBar() const { return nullptr; }
    /// What "Copy table" and "Export table" mean on this page.
    [[nodiscard]] virtual TableView* table() const = 0;

    void setLook(const Theme& theme, HeatChoice heat) {
        m_theme = theme;
        m_heat = heat;
        lookChanged();
        emit overlayChanged();
    }

signals:
    void overlayChanged();
    /// The user picked a port here, and should now see it on the schematic.
    void portWanted(dftlens::PortId port);

protected:
    virtual void lookChanged() = 0;

    [[nodiscard]] Document& document() const { return m_document; }
    [[nodiscard]] const Results& results() const { return m_document.results(); }
    [[nodiscard]] const Theme& theme() const { return m_theme; }
    [[nodiscard]] HeatChoice heatChoice() const { return m_heat; }

private:
    Document& m_document;
    Theme m_theme = Theme::light();
    HeatChoice m_heat;
};

} // namespace dftlens
