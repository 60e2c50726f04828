dftlens_library(icarus SOURCES icarus.cpp USES dftlens::netlist
  PRIVATE dftlens::process dftlens::sim dftlens::test_support)

dftlens_test(verilog_crosscheck dftlens::icarus dftlens::process dftlens::yosys)
