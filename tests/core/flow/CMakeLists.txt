dftlens_test(flow dftlens::flow dftlens::process)
