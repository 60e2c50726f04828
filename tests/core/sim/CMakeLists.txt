dftlens_test(simulator dftlens::sim)
