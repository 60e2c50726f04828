dftlens_library(test_programs SOURCES programs.cpp USES dftlens::process Qt6::Core)
add_dependencies(dftlens_test_programs dftlens-cli)

dftlens_test(command_line dftlens::test_programs)
dftlens_test(export_command dftlens::test_programs)
dftlens_test(scan_command dftlens::test_programs)
add_dependencies(command_line_test dftlens)

dftlens_library(test_window SOURCES window_driver.cpp USES dftlens::window dftlens::test_support)
dftlens_use_shared_headers(dftlens_test_window widget_test)
add_dependencies(dftlens_test_window dftlens-layout)

dftlens_test(window WIDGETS dftlens::test_window)
dftlens_test(window_editing WIDGETS dftlens::test_window)
dftlens_test(window_playback WIDGETS dftlens::test_window)
dftlens_test(window_project WIDGETS dftlens::test_window)
dftlens_test(translation WIDGETS dftlens::dp dftlens::test_window)
