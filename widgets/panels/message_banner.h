#pragma once

#include <QWidget>

class QPlainTextEdit;

namespace dftlens {

/// Errors and warnings, across the top of the window. They can be copied, and nothing waits for an answer.
class MessageBanner : public QWidget {
    Q_OBJECT

public:
    explicit MessageBanner(QWidget* parent = nullptr);

    void showMessage(const QString& text, bool isError);
    /// Empty while it is hidden.
    [[nodiscard]] QString text() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitHeight();

    QPlainTextEdit* m_text;
    bool m_isError = false;
};

} // namespace dftlens
