dftlens_qt_library(window
  SOURCES activity_bar.cpp canvas.cpp document.cpp examples.cpp figures_bar.cpp main_window.cpp
          menus.cpp page.h playback_page.cpp ports_page.cpp settings.cpp
  USES dftlens::marking_widgets dftlens::models dftlens::panels dftlens::playback dftlens::plots dftlens::process)

add_executable(dftlens main.cpp)
target_link_libraries(dftlens PRIVATE dftlens::startup dftlens::window)
add_dependencies(dftlens dftlens-layout)
