add_dependencies(clause_nlsat_tests z3)

function(add_e2e_test name driver)
    add_test(NAME "e2e.${name}"
        COMMAND "${Python3_EXECUTABLE}" -B "${CMAKE_CURRENT_SOURCE_DIR}/${driver}"
            $<TARGET_FILE:z3> ${ARGN})
    set_tests_properties("e2e.${name}" PROPERTIES TIMEOUT ${hang_seconds})
endfunction()

# Runs each script in a folder, against the file of its name in expected/.
function(add_script_tests folder)
    file(GLOB scripts CONFIGURE_DEPENDS "${folder}/*.smt2")
    foreach(script IN LISTS scripts)
        cmake_path(GET script STEM name)
        add_e2e_test(${name} check_script.py
            "${script}" "${CMAKE_CURRENT_SOURCE_DIR}/expected/${name}.txt")
    endforeach()
endfunction()

add_script_tests("${CMAKE_CURRENT_SOURCE_DIR}/scripts")
add_script_tests("${PROJECT_SOURCE_DIR}/examples")
add_e2e_test(interruption check_interruption.py)
