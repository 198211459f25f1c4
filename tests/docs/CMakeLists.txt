set(page "${PROJECT_SOURCE_DIR}/docs/options.md")

add_executable(options_reference EXCLUDE_FROM_ALL options_reference.cpp)
target_link_libraries(options_reference PRIVATE nlsat_ext clause_nlsat_warnings)
add_dependencies(clause_nlsat_tests options_reference)

add_test(NAME docs.options_reference COMMAND options_reference --check "${page}")
add_custom_target(update_options_reference COMMAND options_reference --write "${page}" VERBATIM)
