dftlens_library(base
  SOURCES bit_arithmetic.cpp bit_vector.cpp diagnostic.cpp files.cpp graph.cpp names.cpp text.cpp)
