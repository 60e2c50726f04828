add_subdirectory(diagram)
add_subdirectory(io/dp)
add_subdirectory(io/yosys)
add_subdirectory(marking)
add_subdirectory(sim)

dftlens_test(base dftlens::base)
