find_package(CLI11 2.1 REQUIRED)

dftlens_library(process SOURCES child_process.cpp USES dftlens::base PRIVATE Qt6::Core)

dftlens_library(startup SOURCES arguments.cpp circuit_flags.cpp language.cpp
  USES dftlens::flow dftlens::text PRIVATE CLI11::CLI11)
target_compile_definitions(dftlens_startup PUBLIC DFTLENS_VERSION="${PROJECT_VERSION}")
