dftlens_test(explorer_panels WIDGETS dftlens::explore)
dftlens_test(explorer_plots WIDGETS dftlens::explore)
