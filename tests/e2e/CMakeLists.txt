add_dependencies(clause_nlsat_tests z3 libz3 clause-nlsat-check ladder)

set(e2e_environment
    "CLAUSE_NLSAT_Z3=$<TARGET_FILE:z3>"
    "CLAUSE_NLSAT_LIBZ3=$<TARGET_FILE:libz3>"
    "CLAUSE_NLSAT_LADDER=$<TARGET_FILE:ladder>"
    "CLAUSE_NLSAT_PYTHON=${PROJECT_BINARY_DIR}/python"
    "PYTHONPATH=${PROJECT_BINARY_DIR}/python")

# Further arguments are the command.
function(add_e2e_test name)
    add_test(NAME "e2e.${name}" COMMAND ${ARGN} WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
    set_tests_properties("e2e.${name}" PROPERTIES
        TIMEOUT ${hang_seconds}
        FAIL_REGULAR_EXPRESSION "${failed_final_check}"
        ENVIRONMENT "${e2e_environment}")
endfunction()

# Runs each script in a folder, against the file of its name in expected/.
function(add_script_tests folder)
    file(GLOB scripts CONFIGURE_DEPENDS "${folder}/*.smt2")
    foreach(script IN LISTS scripts)
        cmake_path(GET script STEM name)
        add_e2e_test(${name} "${Python3_EXECUTABLE}" -B check_script.py
            $<TARGET_FILE:z3> "${script}" "expected/${name}.txt")
    endforeach()
endfunction()

add_script_tests("${CMAKE_CURRENT_SOURCE_DIR}/scripts")
add_script_tests("${PROJECT_SOURCE_DIR}/examples")

foreach(topic as_default audit_file by_hand certificates cores encodings final_check incremental
        interruption large_inputs leaks many_applications optimisation parameters theories
        transcendentals universals z3py)
    add_e2e_test(${topic} "${Python3_EXECUTABLE}" -B -m unittest check_${topic})
endforeach()

foreach(topic against_stock elimination equations forgeries solver_methods)
    add_e2e_test(${topic} "${CMAKE_CURRENT_SOURCE_DIR}/with-stock" -m unittest check_${topic})
endforeach()

add_e2e_test(examples "${CMAKE_CURRENT_SOURCE_DIR}/with-pysmt" -m unittest check_examples)
