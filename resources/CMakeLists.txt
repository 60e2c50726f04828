# Nothing refers to resources by a symbol, so an archive would leave them out of the program.
add_library(dftlens_resources OBJECT resources.qrc)
add_library(dftlens::resources ALIAS dftlens_resources)
set_target_properties(dftlens_resources PROPERTIES AUTORCC ON)
target_link_libraries(dftlens_resources PRIVATE Qt6::Core INTERFACE $<TARGET_OBJECTS:dftlens_resources>)

# The examples stay files, for Yosys to read and for users to copy. The program finds them from its own folder.
file(GLOB examples CONFIGURE_DEPENDS examples/*)
foreach(example IN LISTS examples)
  cmake_path(GET example FILENAME name)
  configure_file(${example} ${PROJECT_BINARY_DIR}/share/dftlens/examples/${name} COPYONLY)
endforeach()
