get_directory_property(environment
    DIRECTORY "${PROJECT_SOURCE_DIR}/tests/e2e" DEFINITION e2e_environment)

foreach(client cpmpy crosshair why3)
    add_test(NAME "clients.${client}"
        COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/with-clients" -m unittest check_${client}
        WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
    set_tests_properties("clients.${client}" PROPERTIES
        TIMEOUT ${hang_seconds}
        ENVIRONMENT "${environment}")
endforeach()
