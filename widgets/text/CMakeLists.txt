# Needs no screen, so the command line uses it too.
dftlens_library(text SOURCES translated.cpp USES dftlens::base Qt6::Core)
