dftlens_qt_library(playback SOURCES playback_bar.cpp USES dftlens::style)
