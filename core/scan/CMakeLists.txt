dftlens_library(scan SOURCES dft_plan.cpp USES dftlens::netlist)
