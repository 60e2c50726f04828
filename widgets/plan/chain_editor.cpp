#include "widgets/plan/chain_editor.h"

#include "core/scan/layout_notation.h"
#include "widgets/plan/chain_tree.h"
#include "widgets/style/app_style.h"
#include "widgets/text/translated.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace dftlens {

ChainEditor::ChainEditor(QWidget* parent)
    : QWidget(parent), m_layout(new QLineEdit), m_problem(plainLabel({}, "problem")),
      m_insist(addButton(QStringLiteral("insist"), tr("Let them share a chain all the same"),
                         [this] { propose(m_refused, tr("Mix clocks in a chain")); })),
      m_tree(new ChainTree) {
    m_layout->setObjectName(QStringLiteral("layout"));
    m_layout->setAccessibleName(tr("Scan layout"));
    m_layout->setPlaceholderText(tr("Type a layout, as R2R1.R5"));
    m_layout->setToolTip(
        plainTooltip(tr("R2R1.R5 and R2, R1 | R5 are the same two chains, each from scan-in to scan-out.")));
    m_layout->setMaxLength(std::numeric_limits<int>::max());
    m_problem->setObjectName(QStringLiteral("layoutProblem"));
    m_problem->setWordWrap(true);
    m_problem->hide();
    m_insist->hide();

    QToolButton* all = addButton(QStringLiteral("scanAll"), tr("Scan all"), [this] {
        DftPlan plan = m_plan;
        plan.chains = fullScanChains(*m_original);
        propose(plan, tr("Scan all registers"));
    });
    QToolButton* none = addButton(QStringLiteral("clearPlan"), tr("Clear"),
                                  [this] { propose({}, tr("Remove all scan and test points")); });
    QWidget* row = packed(Qt::Horizontal, {m_layout, all, none}, m_layout);
    row->layout()->setContentsMargins(6, 6, 6, 6);
    row->layout()->setSpacing(6);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    for (QWidget* part : std::initializer_list<QWidget*>{row, m_problem, m_insist, m_tree}) {
        column->addWidget(part);
    }

    connect(m_layout, &QLineEdit::returnPressed, this, &ChainEditor::readLayout);
    // Queued, since the answer rebuilds the rows that the tree is still handling.
    connect(m_tree, &ChainTree::planProposed, this, &ChainEditor::propose, Qt::QueuedConnection);
    connect(m_tree, &ChainTree::nameChosen, this, &ChainEditor::nameChosen);
}

QToolButton* ChainEditor::addButton(const QString& name, const QString& text,
                                    const std::function<void()>& act) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText(text);
    setStyleRole(button, "link");
    connect(button, &QToolButton::clicked, this, act);
    return button;
}

void ChainEditor::setPlan(std::shared_ptr<const Circuit> original, const DftPlan& plan) {
    if (original != m_original || plan != m_plan) {
        m_original = std::move(original);
        m_plan = plan;
        m_isStale = true;
        refresh();
    }
}

void ChainEditor::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    refresh();
}

void ChainEditor::refresh() {
    if (isVisible() && std::exchange(m_isStale, false)) {
        m_layout->setText(QString::fromStdString(formatLayout(*m_original, m_plan.chains)));
        m_tree->showPlan(*m_original, m_plan);
        showProblem({});
    }
}

void ChainEditor::readLayout() {
    Diagnostics diagnostics;
    auto chains = parseLayout(*m_original, m_layout->text().toStdString(), diagnostics);
    showProblem(diagnostics);
    if (chains) {
        DftPlan plan = m_plan;
        plan.chains = std::move(*chains);
        propose(plan, tr("Type a layout"));
    }
}

void ChainEditor::propose(const DftPlan& plan, const QString& whatHappened) {
    Diagnostics diagnostics;
    const bool isAccepted = applyPlan(*m_original, plan, diagnostics).has_value();
    showProblem(diagnostics);
    if (isAccepted) {
        emit planChosen(DftPlan(plan), whatHappened);
        return;
    }
    m_refused = plan;
    m_refused.mixesClocks = true;
    m_insist->setVisible(applyPlan(*m_original, m_refused, diagnostics).has_value());
}

void ChainEditor::showProblem(const Diagnostics& diagnostics) {
    m_insist->hide();
    m_problem->setVisible(diagnostics.hasErrors());
    if (diagnostics.hasErrors()) {
        Diagnostic first = diagnostics.entries().front();
        first.where = {};
        m_problem->setText(translated(first.toText()));
    }
}

} // namespace dftlens
