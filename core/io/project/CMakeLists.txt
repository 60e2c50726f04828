dftlens_library(project
  SOURCES json_lines.cpp project.cpp
  USES dftlens::scan
  PRIVATE nlohmann_json::nlohmann_json)
