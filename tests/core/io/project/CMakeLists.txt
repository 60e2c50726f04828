dftlens_test(project dftlens::project)
