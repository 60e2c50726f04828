#pragma once

#include "app/gui/main_window.h"
#include "widgets/schematic/schematic_view.h"

#include <QTemporaryDir>

class QAbstractItemView;

namespace dftlens::test {

/// The real window, shown and active, with settings of its own.
class WindowDriver {
public:
    WindowDriver();

    /// Waits until the results and the picture are there.
    void settle() const;
    void open(const std::string& path);
    void openExample(const std::string& name);

    template <class Widget>
    [[nodiscard]] Widget* find(const char* name = nullptr) const {
        return m_window->findChild<Widget*>(QString::fromLatin1(name));
    }
    [[nodiscard]] MainWindow& window() const { return *m_window; }
    [[nodiscard]] SchematicView* view() const { return find<SchematicView>(); }
    [[nodiscard]] PortId port(const std::string& name) const;
    [[nodiscard]] QPoint positionOf(const std::string& portName) const {
        return view()->positionOf(port(portName));
    }

    [[nodiscard]] std::string selection() const;
    [[nodiscard]] std::string why() const;
    [[nodiscard]] std::string banner() const;
    /// The figure strip's labels, joined by `|`.
    [[nodiscard]] std::string figures() const;
    [[nodiscard]] HeatState heatOf(const std::string& portName) const;
    [[nodiscard]] bool lights(const std::string& from, const std::string& to) const;

private:
    QTemporaryDir m_settings;
    std::unique_ptr<MainWindow> m_window;
};

/// The cells of one row, joined by spaces.
std::string rowOf(const QAbstractItemView* table, int row);

} // namespace dftlens::test
