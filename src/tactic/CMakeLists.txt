file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)

add_library(clause_nlsat_tactic STATIC ${sources})
set_target_properties(clause_nlsat_tactic PROPERTIES
    POSITION_INDEPENDENT_CODE ON
    CXX_VISIBILITY_PRESET hidden
    VISIBILITY_INLINES_HIDDEN ON)
target_precompile_headers(clause_nlsat_tactic PRIVATE
    ${standard_headers} <ast/arith_decl_plugin.h> <tactic/tactic.h>)
batch_in_units(clause_nlsat_tactic 2)
# A test replaces these objects when it links.
set_source_files_properties(terms/definitions.cpp translate/eliminated_values.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(clause_nlsat_tactic
    PUBLIC nlsat_ext Z3::headers
    PRIVATE clause_nlsat_warnings)
