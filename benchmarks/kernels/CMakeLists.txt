file(GLOB sources CONFIGURE_DEPENDS *.cpp)

add_executable(kernel_benchmarks EXCLUDE_FROM_ALL ${sources})
target_link_libraries(kernel_benchmarks PRIVATE
    z3_internals benchmark::benchmark clause_nlsat_warnings)
