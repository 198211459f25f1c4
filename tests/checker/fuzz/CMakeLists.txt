# scripts/fuzz-checker links this with libFuzzer. Here it is only kept compiling.
add_library(checker_fuzz_target OBJECT EXCLUDE_FROM_ALL target.cpp)
target_link_libraries(checker_fuzz_target PRIVATE checker)
add_dependencies(clause_nlsat_tests checker_fuzz_target)
