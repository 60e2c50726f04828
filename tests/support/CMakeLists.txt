dftlens_library(test_support SOURCES test_files.cpp USES dftlens::netlist Qt6::Core)
target_compile_definitions(dftlens_test_support PRIVATE DFTLENS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
