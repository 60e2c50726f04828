# The moc of Qt 6.4 cannot parse the <concepts> of GCC 12 where that is the first standard header.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)

dftlens_test(example_schedules dftlens::sim)
dftlens_test(example_marks dftlens::marking dftlens::scan)
