dftlens_library(test_scan SOURCES scan_cases.cpp USES dftlens::search dftlens::test_support)

dftlens_test(evaluator dftlens::test_scan)
dftlens_test(moves dftlens::test_scan)
dftlens_test(plan dftlens::test_scan)
dftlens_test(register_graph dftlens::test_scan)
dftlens_test(search dftlens::test_scan)
