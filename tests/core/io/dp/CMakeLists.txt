dftlens_test(dp_reader dftlens::dp)
dftlens_test(dp_errors dftlens::dp)
