# Qt 6.4's moc fails on <chrono> if that is the first header it meets.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CHRONO)

dftlens_library(icarus SOURCES icarus.cpp USES dftlens::netlist
  PRIVATE dftlens::process dftlens::sim dftlens::test_support)

dftlens_test(verilog_crosscheck dftlens::icarus dftlens::process dftlens::yosys)
