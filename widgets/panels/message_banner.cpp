#include "widgets/panels/message_banner.h"

#include "widgets/style/app_style.h"
#include "widgets/style/icons.h"

#include <QHBoxLayout>
#include <QPlainTextEdit>
#include <QToolButton>

namespace dftlens {

MessageBanner::MessageBanner(QWidget* parent) : QWidget(parent), m_text(new QPlainTextEdit) {
    m_text->setReadOnly(true);
    m_text->setAccessibleName(tr("Messages"));
    setStyleRole(m_text, "message");
    auto* close = new QToolButton;
    close->setIcon(themedIcon(QStringLiteral("close")));
    close->setText(tr("Close the message"));
    close->setToolTip(close->text());
    connect(close, &QToolButton::clicked, this, &QWidget::hide);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 3, 6, 3);
    row->addWidget(m_text, 1);
    row->addWidget(close, 0, Qt::AlignTop);
    hide();
}

void MessageBanner::showMessage(const QString& text, bool isError) {
    m_isError = isError;
    setStyleRole(this, isError ? "error" : "warning");
    m_text->setPlainText(text);
    setVisible(!text.isEmpty());
    fitHeight();
}

QString MessageBanner::text() const {
    return isHidden() ? QString() : m_text->toPlainText();
}

void MessageBanner::resizeEvent(QResizeEvent* event) {
    QWidget::resizeEvent(event);
    fitHeight();
}

void MessageBanner::fitHeight() {
    constexpr int roomBeside = 80;
    const int needed =
        fontMetrics()
            .boundingRect(0, 0, width() - roomBeside, 0, Qt::TextWordWrap, m_text->toPlainText())
            .height();
    m_text->setFixedHeight(std::min(needed, fontMetrics().lineSpacing() * (m_isError ? 7 : 2)) + 14);
}

} // namespace dftlens
