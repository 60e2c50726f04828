dftlens_test(generator dftlens::generate dftlens::marking)
