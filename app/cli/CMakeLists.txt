add_executable(dftlens-cli analyze_command.cpp export_command.cpp generate_command.cpp info_command.cpp main.cpp
  rating_flags.cpp scan_command.cpp scan_tables.cpp terminal.cpp)
target_link_libraries(dftlens-cli PRIVATE dftlens::generate dftlens::process dftlens::startup)
