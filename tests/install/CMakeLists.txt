set(install_environment
    "BUILD_CMAKE=${CMAKE_COMMAND}"
    "BUILD_CXX=${CMAKE_CXX_COMPILER}"
    "CCACHE_DIR=${PROJECT_BINARY_DIR}/ccache")

foreach(route order python system)
    add_test(NAME install.${route}
        COMMAND "${PROJECT_SOURCE_DIR}/tests/e2e/with-stock" -m unittest check_${route}
        WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
    # The first may have to compile, and the second then finds the objects in ccache.
    set_tests_properties(install.${route} PROPERTIES
        ENVIRONMENT "${install_environment}" RESOURCE_LOCK ccache COST 90 TIMEOUT 3600)
endforeach()
