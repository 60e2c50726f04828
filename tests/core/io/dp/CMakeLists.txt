# The moc of Qt 6.4 cannot parse the <concepts> of GCC 12 where that is the first standard header.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)

dftlens_test(dp_reader dftlens::dp)
dftlens_test(dp_errors dftlens::dp)
