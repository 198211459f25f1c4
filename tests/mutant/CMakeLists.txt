# Shows that our checks can fail: each has to catch a z3 with a planted fault.

# Compiles a copy of a file below src/ into the mutant, with one text replaced by another. The linker
# takes that object, and so never looks for the original in its archive.
function(plant_fault mutant file text replacement)
    set(original "${PROJECT_SOURCE_DIR}/src/${file}")
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${original}")
    file(READ "${original}" source)
    string(REPLACE "${text}" "${replacement}" mutated "${source}")
    if(mutated STREQUAL source)
        message(FATAL_ERROR "${original} no longer has the text ${text}")
    endif()
    file(CONFIGURE OUTPUT "${mutant}_sources/${file}" CONTENT "${mutated}" @ONLY)
    if(NOT TARGET ${mutant})
        add_executable(${mutant} EXCLUDE_FROM_ALL)
        target_link_libraries(${mutant} PRIVATE Z3::shell z3_internals)
        add_dependencies(clause_nlsat_tests ${mutant})
    endif()
    target_sources(${mutant} PRIVATE "${CMAKE_CURRENT_BINARY_DIR}/${mutant}_sources/${file}")
endfunction()

plant_fault(z3_without_discriminants nlsat_ext/explain/projection.cpp
    ".degree(var) >= 2) {" ".degree(var) == UINT32_MAX) {")
add_test(NAME fuzzer_catches_missing_discriminants
    COMMAND "${PROJECT_SOURCE_DIR}/scripts/fuzz" --binary $<TARGET_FILE:z3_without_discriminants>
        --family small --cases 1000 --fail-fast --timeout 2 --set clause_nlsat.engine=search
        --out "${CMAKE_CURRENT_BINARY_DIR}/found")
set_tests_properties(fuzzer_catches_missing_discriminants PROPERTIES
    PASS_REGULAR_EXPRESSION "(wrong-unsat|bad-core)-[0-9]+-[0-9]+\\.smt2"
    TIMEOUT ${hang_seconds})

plant_fault(z3_without_leading_coefficients nlsat_ext/explain/projection.cpp
    "        if (sample_ != nullptr || !is_never_nullified(poly, var)) {
            for (const Poly& form : forms) {
                keep_sign(coefficients[form.degree(var)]);
            }
        }
        keep_sign(coefficients.back());" "")
plant_fault(z3_without_nullification nlsat_ext/explain/projection.cpp
    "size_t power = lowest.degree(var);"
    "size_t power = lowest->is_zero() ? coefficients.size() : lowest.degree(var);")
foreach(fault discriminants leading_coefficients nullification)
    add_test(NAME checker_rejects_missing_${fault}
        COMMAND "${Python3_EXECUTABLE}" -B -m unittest check_broken_projection
        WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
    set(environment "MUTANT=$<TARGET_FILE:z3_without_${fault}>" "CLAUSE_NLSAT_Z3=$<TARGET_FILE:z3>"
        "PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/e2e")
    set_tests_properties(checker_rejects_missing_${fault} PROPERTIES
        ENVIRONMENT "${environment}" TIMEOUT ${hang_seconds})
endforeach()

# Eliminated variables get no value, and to_int may round down too far.
plant_fault(z3_with_wrong_models tactic/translate/eliminated_values.cpp
    "values.register_decl(entry.m_f, value);" "")
plant_fault(z3_with_wrong_models tactic/terms/definitions.cpp
    "mk_lt(fraction, arithmetic_.mk_real(1))" "mk_lt(fraction, arithmetic_.mk_real(2))")
add_test(NAME final_check_catches_wrong_models
    COMMAND "${Python3_EXECUTABLE}" -B -m unittest check_wrong_models
    WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
set_tests_properties(final_check_catches_wrong_models PROPERTIES
    ENVIRONMENT "MUTANT=$<TARGET_FILE:z3_with_wrong_models>;PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/e2e"
    TIMEOUT ${hang_seconds})
