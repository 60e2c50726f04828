dftlens_test(verilog_input dftlens::process dftlens::yosys)
dftlens_test(verilog_mapping dftlens::process dftlens::yosys)
