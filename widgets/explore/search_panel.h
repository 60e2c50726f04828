#pragma once

#include "widgets/explore/background_search.h"
#include "widgets/explore/search_form.h"

class QLabel;
class QProgressBar;
class QPushButton;

namespace dftlens {

/// The search form, its buttons, and the best layout so far.
class SearchPanel : public QWidget {
    Q_OBJECT

public:
    SearchPanel();

    [[nodiscard]] SearchForm& form() const { return *m_form; }
    BackgroundSearch& run() { return m_run; }

    /// Drops the result.
    void setCircuit(std::shared_ptr<const Circuit> circuit);

signals:
    /// The form can be read, and the user wants it run.
    void searchWanted();
    void layoutChosen(const dftlens::DftPlan& plan);

private:
    QWidget* makeButtons();
    QWidget* makeOutcome();
    void submit();
    void showOutcome();
    void showMessage(const QString& message);

    std::shared_ptr<const Circuit> m_circuit;
    SearchForm* m_form;
    QPushButton* m_search;
    QPushButton* m_stop;
    QPushButton* m_apply;
    QProgressBar* m_progress;
    QLabel* m_layout;
    QLabel* m_figures;
    QLabel* m_effort;
    QLabel* m_message;
    BackgroundSearch m_run;
};

} // namespace dftlens
