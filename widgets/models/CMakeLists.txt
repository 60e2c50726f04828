dftlens_qt_library(models SOURCES table_export.cpp table_view.cpp USES dftlens::panels)
