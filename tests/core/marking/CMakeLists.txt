dftlens_library(test_marking SOURCES marked_design.cpp plain_marking.cpp
  USES dftlens::marking dftlens::scan dftlens::test_support)

dftlens_test(paper_cases dftlens::test_marking)
dftlens_test(marking_property dftlens::test_marking)
dftlens_test(marking_rules dftlens::test_marking)
dftlens_test(transparency dftlens::marking dftlens::scan dftlens::sim)
dftlens_test(why dftlens::test_marking)
