add_executable(dftlens-cli analyze_command.cpp info_command.cpp main.cpp terminal.cpp)
target_link_libraries(dftlens-cli PRIVATE dftlens::process dftlens::startup)
