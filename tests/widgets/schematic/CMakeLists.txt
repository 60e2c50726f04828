dftlens_test(picture WIDGETS dftlens::schematic dftlens::process dftlens::scan Qt6::Svg)
dftlens_test(schematic_view WIDGETS dftlens::schematic dftlens::process)
add_dependencies(picture_test dftlens-layout)
add_dependencies(schematic_view_test dftlens-layout)
