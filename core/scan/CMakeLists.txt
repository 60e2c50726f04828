dftlens_library(scan SOURCES decimal.cpp dft_plan.cpp USES dftlens::netlist)
