# Qt 6.4's moc fails on <chrono> if that is the first header it meets.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CHRONO)

dftlens_test(verilog_input dftlens::process dftlens::yosys)
dftlens_test(verilog_mapping dftlens::process dftlens::yosys)
