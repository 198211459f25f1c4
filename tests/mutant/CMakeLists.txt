# Shows that the fuzzer can fail: it has to catch a z3 whose projection leaves discriminants out.

set(original "${PROJECT_SOURCE_DIR}/src/nlsat_ext/explain/projection.cpp")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${original}")
file(READ "${original}" source)
string(REPLACE ".degree(var) >= 2) {" ".degree(var) == UINT32_MAX) {" mutated "${source}")
if(mutated STREQUAL source)
    message(FATAL_ERROR "${original} no longer has the lines that guard the discriminants.")
endif()
file(CONFIGURE OUTPUT projection_without_discriminants.cpp CONTENT "${mutated}" @ONLY)

# The linker takes this object, and so never looks for the original in the engine's archive.
add_executable(z3_without_discriminants EXCLUDE_FROM_ALL
    "${CMAKE_CURRENT_BINARY_DIR}/projection_without_discriminants.cpp")
target_link_libraries(z3_without_discriminants PRIVATE Z3::shell z3_internals)
add_dependencies(clause_nlsat_tests z3_without_discriminants)

add_test(NAME fuzzer_catches_missing_discriminants
    COMMAND "${PROJECT_SOURCE_DIR}/scripts/fuzz" --binary $<TARGET_FILE:z3_without_discriminants>
        --cases 1000 --fail-fast --timeout 2 --set clause_nlsat.engine=search
        --out "${CMAKE_CURRENT_BINARY_DIR}/found")
set_tests_properties(fuzzer_catches_missing_discriminants PROPERTIES
    PASS_REGULAR_EXPRESSION "(wrong-unsat|bad-core)-[0-9]+-[0-9]+\\.smt2"
    TIMEOUT ${hang_seconds})
