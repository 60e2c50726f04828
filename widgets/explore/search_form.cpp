#include "widgets/explore/search_form.h"

#include "core/scan/decimal.h"
#include "widgets/explore/layout_words.h"
#include "widgets/explore/pin_model.h"
#include "widgets/models/table_view.h"
#include "widgets/style/app_style.h"
#include "widgets/text/translated.h"

#include <QCheckBox>
#include <QComboBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QSortFilterProxyModel>

#include <cmath>

namespace dftlens {
namespace {

constexpr double largestWhole = std::numeric_limits<std::uint32_t>::max();

QComboBox* makeChoice(const QString& name, const QString& title,
                      const std::vector<std::pair<QString, const char*>>& wordsAndKeys) {
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setAccessibleName(title);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const auto& [words, key] : wordsAndKeys) {
        box->addItem(words, QString::fromLatin1(key));
    }
    return box;
}

QCheckBox* makeSwitch(const QString& name, const QString& title, const QString& explanation) {
    auto* box = new QCheckBox(title);
    box->setObjectName(name);
    box->setToolTip(plainTooltip(explanation));
    return box;
}

QLabel* labelFor(QWidget* field) {
    QLabel* label = plainLabel(field->accessibleName(), "muted");
    label->setBuddy(field);
    return label;
}

QString pinKey(PinModel::Column how) {
    return how == PinModel::Always ? QStringLiteral("pinnedIn") : QStringLiteral("pinnedOut");
}

} // namespace

QString savedValue(const SavedState& state, const QString& name) {
    const auto found = state.find("search." + name.toStdString());
    return found == state.end() ? QString() : QString::fromStdString(found->second);
}

void saveValue(SavedState& state, const QString& name, const QString& value) {
    state["search." + name.toStdString()] = value.toStdString();
}

SearchForm::SearchForm(QWidget* parent)
    : QWidget(parent), m_goal(makeChoice(QStringLiteral("goal"), tr("Goal"),
                                         {{tr("Most testable layout within the limits"), "best"},
                                          {tr("Cheapest layout that makes everything testable"), "all"},
                                          {tr("Cheapest with testable bits (%) of at least"), "share"},
                                          {tr("Cheapest with a testability of at least"), "testability"}})),
      m_method(makeChoice(QStringLiteral("method"), tr("Method"),
                          {{methodName(SearchMethod::Auto), "auto"},
                           {methodName(SearchMethod::Exhaustive), "exhaustive"},
                           {methodName(SearchMethod::Greedy), "greedy"},
                           {methodName(SearchMethod::Anneal), "anneal"},
                           {methodName(SearchMethod::Genetic), "genetic"}})),
      m_addsPoints(
          makeSwitch(QStringLiteral("addsPoints"), tr("Add test points"),
                     tr("The search may add observation and control points. Those that you placed are "
                        "kept either way."))),
      m_mixesClocks(makeSwitch(QStringLiteral("mixesClocks"), tr("Mix clocks in a chain"),
                               tr("Registers of different clocks or edges may share a chain."))),
      m_pins(new PinModel(this)) {
    addField(Area, QStringLiteral("areaLimit"), tr("Area %"), tr("any"));
    addField(Pins, QStringLiteral("pinLimit"), tr("Pins %"), tr("any"));
    addField(Registers, QStringLiteral("registerLimit"), tr("Registers"), tr("any"));
    addField(Chains, QStringLiteral("chainLimit"), tr("Chains"), tr("any"));
    addField(ChainBits, QStringLiteral("chainBitLimit"), tr("Chain bits"), tr("any"));
    addField(Least, QStringLiteral("least"), tr("At least"), {});
    addField(Seed, QStringLiteral("seed"), tr("Seed"), QStringLiteral("1"));

    auto* switches = new QHBoxLayout;
    switches->addWidget(m_addsPoints);
    switches->addWidget(m_mixesClocks);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 8, 8, 8);
    column->addLayout(layOutChoices());
    column->addWidget(plainLabel(tr("At most"), "heading"));
    column->addLayout(layOutLimits());
    column->addLayout(switches);
    column->addWidget(makePinList(), 1);

    m_fields[Least]->hide();
    connect(m_goal, &QComboBox::currentIndexChanged, this,
            [this](int goal) { m_fields[Least]->setVisible(goal >= LeastShare); });
}

void SearchForm::addField(Field field, const QString& name, const QString& title,
                          const QString& placeholder) {
    auto* edit = new QLineEdit;
    edit->setObjectName(name);
    edit->setAccessibleName(title);
    edit->setPlaceholderText(placeholder);
    if (field >= Least) {
        edit->setFixedWidth(fontMetrics().horizontalAdvance(u'0') * 7);
    }
    connect(edit, &QLineEdit::returnPressed, this, &SearchForm::submitted);
    m_fields[field] = edit;
}

QGridLayout* SearchForm::layOutChoices() {
    auto* goal = new QHBoxLayout;
    goal->addWidget(m_goal, 1);
    goal->addWidget(m_fields[Least]);
    auto* grid = new QGridLayout;
    grid->addLayout(goal, 0, 0, 1, 4);
    grid->addWidget(labelFor(m_method), 1, 0);
    grid->addWidget(m_method, 1, 1);
    grid->addWidget(labelFor(m_fields[Seed]), 1, 2);
    grid->addWidget(m_fields[Seed], 1, 3);
    grid->setColumnStretch(1, 1);
    return grid;
}

QGridLayout* SearchForm::layOutLimits() {
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(2);
    for (const Field field : {Area, Pins, Registers, Chains, ChainBits}) {
        grid->addWidget(labelFor(m_fields[field]), 0, field);
        grid->addWidget(m_fields[field], 1, field);
    }
    return grid;
}

QWidget* SearchForm::makePinList() {
    auto* matching = new QSortFilterProxyModel(this);
    matching->setSourceModel(m_pins);
    matching->setFilterCaseSensitivity(Qt::CaseInsensitive);
    auto* filter = new QLineEdit;
    filter->setObjectName(QStringLiteral("registerFilter"));
    filter->setPlaceholderText(tr("Filter the registers"));
    filter->setAccessibleName(filter->placeholderText());
    filter->setClearButtonEnabled(true);
    connect(filter, &QLineEdit::textChanged, matching, &QSortFilterProxyModel::setFilterFixedString);

    auto* table = new TableView(matching);
    table->setObjectName(QStringLiteral("pinnedRegisters"));
    table->setAccessibleName(tr("Registers to scan always or never"));
    table->setColumnSamples({{}, QStringLiteral("x"), QStringLiteral("x")});
    table->setSelectionBehavior(QAbstractItemView::SelectItems);
    table->setContextMenuPolicy(Qt::NoContextMenu);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);

    // A filter or a long list can hide what is pinned.
    QLabel* counts = plainLabel({}, "muted");
    counts->setObjectName(QStringLiteral("pinCounts"));
    counts->setIndent(8);
    const auto count = [this, counts] {
        counts->setText(tr("Always: %1, never: %2")
                            .arg(m_pins->pinned(PinModel::Always).size())
                            .arg(m_pins->pinned(PinModel::Never).size()));
    };
    count();
    connect(m_pins, &PinModel::dataChanged, counts, count);
    connect(m_pins, &PinModel::modelReset, counts, count);
    QWidget* list = packed(Qt::Vertical, {packed(Qt::Horizontal, {filter, counts}, filter), table}, table);
    list->layout()->setSpacing(4);
    return list;
}

void SearchForm::setRegisters(std::vector<std::string> names) {
    m_pins->setRegisters(std::move(names));
}

void SearchForm::setMixesClocks(bool mixes) {
    m_mixesClocks->setChecked(mixes);
}

std::optional<double> SearchForm::valueOf(Field field) const {
    const std::optional<double> value =
        parseDecimal(m_fields[field]->text().remove(u'%').trimmed().toStdString());
    if (!value || *value < 0) {
        return std::nullopt;
    }
    if (field == Least) {
        return *value <= (m_goal->currentIndex() == LeastShare ? 100 : 1) ? value : std::nullopt;
    }
    const bool isCount = *value == std::floor(*value) && *value <= largestWhole;
    return field == Area || field == Pins || isCount ? value : std::nullopt;
}

QString SearchForm::mistake() const {
    if (m_goal->currentIndex() >= LeastShare && !valueOf(Least)) {
        return tr("The goal needs a number from 0 to %1.")
            .arg(m_goal->currentIndex() == LeastShare ? 100 : 1);
    }
    for (const Field field : {Seed, Area, Pins, Registers, Chains, ChainBits}) {
        const QLineEdit* edit = m_fields[field];
        if (!edit->text().trimmed().isEmpty() && !valueOf(field)) {
            return (field == Area || field == Pins
                        ? tr("%1: “%2” is not a number of 0 or more.")
                        : tr("%1: “%2” is not a whole number from 0 to 4294967295."))
                .arg(edit->accessibleName(), edit->text());
        }
    }
    return {};
}

std::optional<SearchTarget> SearchForm::target() const {
    switch (static_cast<Goal>(m_goal->currentIndex())) {
    case MostTestable:
        break;
    case AllTestable:
        return SearchTarget();
    case LeastShare:
        return SearchTarget{SearchTarget::Figure::TestableRatio, valueOf(Least).value_or(100) / 100};
    case LeastTestability:
        return SearchTarget{SearchTarget::Figure::Testability, valueOf(Least).value_or(1)};
    }
    return std::nullopt;
}

SearchRequest SearchForm::request() const {
    const auto fraction = [this](Field field) {
        return valueOf(field) ? std::optional(*valueOf(field) / 100) : std::nullopt;
    };
    const auto count = [this](Field field) {
        return valueOf(field) ? std::optional(static_cast<std::uint32_t>(*valueOf(field))) : std::nullopt;
    };
    return {.method = static_cast<SearchMethod>(m_method->currentIndex()),
            .limits = {.areaOverhead = fraction(Area),
                       .pinOverhead = fraction(Pins),
                       .registers = count(Registers),
                       .chains = count(Chains),
                       .chainBits = count(ChainBits),
                       .pinnedIn = m_pins->pinned(PinModel::Always),
                       .pinnedOut = m_pins->pinned(PinModel::Never)},
            .target = target(),
            .kept = {.mixesClocks = m_mixesClocks->isChecked()},
            .addsTestPoints = m_addsPoints->isChecked(),
            .seed = count(Seed).value_or(1)};
}

void SearchForm::saveTo(SavedState& state) const {
    for (const QComboBox* box : {m_goal, m_method}) {
        saveValue(state, box->objectName(), box->currentData().toString());
    }
    for (const QCheckBox* box : {m_addsPoints, m_mixesClocks}) {
        saveValue(state, box->objectName(), QVariant(box->isChecked()).toString());
    }
    for (const QLineEdit* edit : m_fields) {
        saveValue(state, edit->objectName(), edit->text());
    }
    for (const PinModel::Column how : {PinModel::Always, PinModel::Never}) {
        QStringList names;
        for (const std::string& name : m_pins->pinned(how)) {
            names << QString::fromStdString(name);
        }
        saveValue(state, pinKey(how), names.join(u'\n'));
    }
}

void SearchForm::restoreFrom(const SavedState& state) {
    for (QComboBox* box : {m_goal, m_method}) {
        box->setCurrentIndex(std::max(0, box->findData(savedValue(state, box->objectName()))));
    }
    for (QCheckBox* box : {m_addsPoints, m_mixesClocks}) {
        box->setChecked(savedValue(state, box->objectName()) == u"true");
    }
    for (std::size_t field = 0; field < FieldCount; ++field) {
        m_fields[field]->setText(savedValue(state, m_fields[field]->objectName()));
        if (!valueOf(static_cast<Field>(field))) {
            m_fields[field]->clear();
        }
    }
    std::map<std::string, PinModel::Column> pins;
    for (const PinModel::Column how : {PinModel::Always, PinModel::Never}) {
        for (const QString& name : savedValue(state, pinKey(how)).split(u'\n', Qt::SkipEmptyParts)) {
            pins[name.toStdString()] = how;
        }
    }
    m_pins->setPins(std::move(pins));
}

} // namespace dftlens
