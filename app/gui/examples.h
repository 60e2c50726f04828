#pragma once

#include "widgets/panels/background_job.h"
#include "widgets/schematic/schematic_scene.h"

namespace dftlens {

class StartPage;

struct Example {
    QString path;
    QString title;
    QString summary;
};

/// Fills the start page with the examples that come with the program, and draws their pictures when asked.
class Examples : public QObject {
    Q_OBJECT

public:
    explicit Examples(StartPage& page);

    [[nodiscard]] const std::vector<Example>& all() const { return m_examples; }
    /// Draws what is still missing, one example after another, so that none delays the start.
    void showPictures(const Theme& theme);
    BackgroundJob& job() { return m_job; }

private:
    void drawNext();
    void showPicture(std::size_t index);

    StartPage& m_page;
    std::vector<Example> m_examples;
    std::vector<SchematicScene> m_scenes;
    Theme m_theme = Theme::light();
    BackgroundJob m_job;
};

} // namespace dftlens
