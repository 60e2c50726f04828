dftlens_library(sim SOURCES evaluate.cpp simulator.cpp storage.cpp USES dftlens::netlist)
