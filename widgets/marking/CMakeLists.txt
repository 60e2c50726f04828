dftlens_qt_library(marking_widgets
  SOURCES heat_maps.cpp highlights.cpp port_table_model.cpp port_tooltip.cpp trace_table_model.cpp why_panel.cpp
  USES dftlens::flow dftlens::models dftlens::schematic dftlens::text)
