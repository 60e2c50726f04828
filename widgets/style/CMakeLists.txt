dftlens_qt_library(style SOURCES app_style.cpp icons.cpp picture_file.cpp USES dftlens::theme PRIVATE dftlens::resources Qt6::Svg)
