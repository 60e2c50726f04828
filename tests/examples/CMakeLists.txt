dftlens_test(example_schedules dftlens::sim)
dftlens_test(example_marks dftlens::marking dftlens::scan)
