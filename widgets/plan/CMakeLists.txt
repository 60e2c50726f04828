dftlens_qt_library(plan_widgets
  SOURCES chain_editor.cpp chain_tree.cpp cost_dialog.cpp move_table_model.cpp
  USES dftlens::flow dftlens::models dftlens::search dftlens::text)
