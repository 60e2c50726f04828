dftlens_library(theme SOURCES theme.cpp USES Qt6::Gui)
