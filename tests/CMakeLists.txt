include(GoogleTest)
add_custom_target(clause_nlsat_tests)

# Work is bounded by ticks. This limit only ends a hang that spends none.
set(hang_seconds 300)
# The tactic recovers from a wrong model, and then only this warning shows the fault.
set(failed_final_check "a model failed its final check")

file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_library(test_support STATIC EXCLUDE_FROM_ALL ${support_sources})
target_include_directories(test_support PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(test_support PUBLIC nlsat_ext clause_nlsat_warnings)
# The tests spend their time in the engine, so optimising them would only slow the build.
target_compile_options(test_support PUBLIC -O0)
batch_by_folder(test_support)

# Makes one GoogleTest program of the sources below a folder, but for those that an earlier call took.
# Further arguments are libraries.
function(add_test_folder path)
    cmake_path(GET path FILENAME folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS "${path}/*.cpp")
    list(REMOVE_ITEM sources ${taken_sources})
    set(taken_sources ${taken_sources} ${sources} PARENT_SCOPE)
    set(selected "*")
    if(CLAUSE_NLSAT_SANITIZE STREQUAL "thread")
        # No other test starts a thread.
        list(FILTER sources INCLUDE REGEX "/(schedule|solver)_test\\.cpp$")
        set(selected "*Thread*")
    endif()
    add_executable(${folder}_tests EXCLUDE_FROM_ALL ${sources})
    target_link_libraries(${folder}_tests PRIVATE test_support GTest::gtest_main Threads::Threads ${ARGN})
    target_precompile_headers(${folder}_tests PRIVATE ${standard_headers} <gtest/gtest.h>)
    batch_by_folder(${folder}_tests)
    add_dependencies(clause_nlsat_tests ${folder}_tests)
    gtest_discover_tests(${folder}_tests
        TEST_PREFIX "${folder}."
        TEST_FILTER "${selected}"
        DISCOVERY_TIMEOUT ${hang_seconds}
        PROPERTIES TIMEOUT ${hang_seconds} FAIL_REGULAR_EXPRESSION "${failed_final_check}")
endfunction()

add_test_folder(nlsat_ext/api engine)
if(CLAUSE_NLSAT_SANITIZE)
    # It replaces the allocator, as the sanitizers do.
    file(GLOB allocation_sources nlsat_ext/search/allocation/*.cpp)
    list(APPEND taken_sources ${allocation_sources})
else()
    add_test_folder(nlsat_ext/search/allocation)
    add_subdirectory(docs)
endif()
add_test_folder(nlsat_ext checker)
add_subdirectory(checker/fuzz)
file(GLOB fuzz_sources checker/fuzz/*.cpp)
list(APPEND taken_sources ${fuzz_sources})
if(NOT CLAUSE_NLSAT_SANITIZE STREQUAL "thread")
    add_test_folder(checker checker GTest::gmock)
endif()

if(CLAUSE_NLSAT_WITH_Z3)
    add_test_folder(tactic/evaluate z3_internals)
    add_test_folder(tactic libz3)
    add_subdirectory(e2e)
    add_subdirectory(clients)
    add_subdirectory(install)
    add_subdirectory(mutant)
    # Listing the kernels first checks each of our results against Z3's.
    add_test(NAME kernel_benchmarks COMMAND kernel_benchmarks --benchmark_list_tests=true)
    add_test(NAME recorded_kernel_benchmarks COMMAND kernel_benchmarks --benchmark_list_tests=true
        "${PROJECT_SOURCE_DIR}/tests/e2e/scripts/statistics.smt2")
    add_dependencies(clause_nlsat_tests kernel_benchmarks)
    add_test(NAME benchmarks COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/benchmarks/run")
    add_test(NAME trust COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/trust/run")
    # The longest tests start first, and the others run beside them.
    set_tests_properties(benchmarks trust PROPERTIES COST 100)
endif()
