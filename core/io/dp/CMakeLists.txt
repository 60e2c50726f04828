dftlens_library(dp
  SOURCES assembler.cpp constant.cpp dp_reader.cpp lexer.cpp line.cpp mode_check.cpp module_reader.cpp outline.cpp
          plan.cpp port_planner.cpp settings.cpp signal_reader.cpp table_reader.cpp
  USES dftlens::netlist)

dftlens_library(dp_out SOURCES columns.cpp dp_writer.cpp module_writer.cpp spelling.cpp USES dftlens::dp)
