find_package(QCustomPlotQt6 REQUIRED)
dftlens_library(plots
  SOURCES chart_export.cpp chart_plot.cpp chart_shapes.cpp chart_view.cpp step_plot.cpp
  USES dftlens::theme Qt6::Widgets
  PRIVATE dftlens::style dftlens::text QCustomPlotQt6::QCustomPlotQt6 Qt6::PrintSupport)
target_compile_definitions(dftlens_plots PRIVATE QCUSTOMPLOT_USE_LIBRARY)
set_target_properties(dftlens_plots PROPERTIES AUTOMOC ON)
