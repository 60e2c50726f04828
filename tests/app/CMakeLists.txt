dftlens_qt_library(test_window SOURCES window_driver.cpp USES dftlens::window dftlens::test_support)

dftlens_test(command_line dftlens::process)
dftlens_test(window WIDGETS dftlens::test_window)
dftlens_test(window_playback WIDGETS dftlens::test_window)
dftlens_test(translation WIDGETS dftlens::dp dftlens::test_window)
add_dependencies(command_line_test dftlens dftlens-cli)
add_dependencies(dftlens_test_window dftlens-layout)
