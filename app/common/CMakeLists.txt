dftlens_library(process SOURCES child_process.cpp USES dftlens::base PRIVATE Qt6::Core)
