find_package(Threads REQUIRED)
dftlens_library(flow
  SOURCES analysis.cpp circuit_info.cpp design.cpp json_reports.cpp json_writer.cpp ranking.cpp views.cpp
  USES dftlens::diagram dftlens::marking dftlens::scan dftlens::yosys
  PRIVATE dftlens::dp Threads::Threads)
