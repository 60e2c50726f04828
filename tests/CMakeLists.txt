find_package(Qt6 REQUIRED COMPONENTS Test)

# One file of Qt Test functions, as a program of its own: dftlens_test(NAME LIBRARY…) builds NAME_test.cpp.
function(dftlens_test name)
  add_executable(${name}_test ${name}_test.cpp)
  set_target_properties(${name}_test PROPERTIES AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
  target_link_libraries(${name}_test PRIVATE dftlens::test_support Qt6::Test ${ARGN})
  # No test gains from optimising its own code, and it would double the time of the build.
  target_compile_options(${name}_test PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
  add_test(NAME ${name} COMMAND ${name}_test)
  set_tests_properties(${name} PROPERTIES TIMEOUT 600 ENVIRONMENT QT_QPA_PLATFORM=offscreen
    ENVIRONMENT_MODIFICATION PATH=path_list_prepend:${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
endfunction()

add_subdirectory(support)
add_subdirectory(core)
add_subdirectory(crosscheck)
add_subdirectory(examples)
add_subdirectory(widgets/schematic)
add_subdirectory(bench)
