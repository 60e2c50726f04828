#pragma once

#include "core/search/search.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLineEdit;

namespace dftlens {

class PinModel;

using SavedState = std::map<std::string, std::string>;

/// Empty if the key is missing.
QString savedValue(const SavedState& state, const QString& name);
void saveValue(SavedState& state, const QString& name, const QString& value);

/// What a search is to look for, and within which limits.
class SearchForm : public QWidget {
    Q_OBJECT

public:
    explicit SearchForm(QWidget* parent = nullptr);

    void setRegisters(std::vector<std::string> names);
    void setMixesClocks(bool mixes);

    /// What is wrong with the first field that cannot be read; empty if all can.
    [[nodiscard]] QString mistake() const;
    /// Without its context and test points. A field that cannot be read counts as empty.
    [[nodiscard]] SearchRequest request() const;

    void saveTo(SavedState& state) const;
    void restoreFrom(const SavedState& state);

signals:
    /// Enter was pressed in a field.
    void submitted();

private:
    enum Field : std::uint8_t { Area, Pins, Registers, Chains, ChainBits, Least, Seed, FieldCount };
    enum Goal : std::uint8_t { MostTestable, AllTestable, LeastShare, LeastTestability };

    void addField(Field field, const QString& name, const QString& title, const QString& placeholder);
    QGridLayout* layOutChoices();
    QGridLayout* layOutLimits();
    QWidget* makePinList();

    [[nodiscard]] std::optional<double> valueOf(Field field) const;
    [[nodiscard]] std::optional<SearchTarget> target() const;

    QComboBox* m_goal;
    QComboBox* m_method;
    QCheckBox* m_addsPoints;
    QCheckBox* m_mixesClocks;
    PinModel* m_pins;
    std::array<QLineEdit*, FieldCount> m_fields{};
};

} // namespace dftlens
