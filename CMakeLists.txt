cmake_minimum_required(VERSION 3.25)
project(clause_nlsat VERSION 0.1.0 LANGUAGES CXX)

option(CLAUSE_NLSAT_WITH_Z3 "Build the patched z3 and libz3, not only the engine" ON)
option(CLAUSE_NLSAT_BUILD_TESTS "Offer the tests and the kernel benchmarks" ON)
option(CLAUSE_NLSAT_WERROR "Treat warnings in our code as errors" OFF)
option(CLAUSE_NLSAT_BATCH "Compile each folder as one unit, for a faster clean build" OFF)
set(CLAUSE_NLSAT_SANITIZE "" CACHE STRING "Sanitizers for the engine alone, as for -fsanitize=")

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type of our code" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/scripts/cmake")
include(BatchByFolder)
find_package(GMP REQUIRED)
find_package(FLINT 2.9 REQUIRED)
find_package(Threads REQUIRED)

add_library(clause_nlsat_warnings INTERFACE)
target_compile_options(clause_nlsat_warnings INTERFACE
    -Wall -Wextra $<$<BOOL:${CLAUSE_NLSAT_WERROR}>:-Werror>)

if(CLAUSE_NLSAT_SANITIZE)
    set(CMAKE_CXX_FLAGS_RELEASE "-O1 -g1 -D_GLIBCXX_ASSERTIONS")
    add_compile_options(-fsanitize=${CLAUSE_NLSAT_SANITIZE} -fno-sanitize-recover=all)
    add_link_options(-fsanitize=${CLAUSE_NLSAT_SANITIZE})
endif()

# Parsing these would take most of the compile time.
set(standard_headers
    <algorithm> <functional> <map> <memory> <optional> <ostream> <random> <span> <stdexcept>
    <string> <unordered_map> <vector>)

add_subdirectory(src/nlsat_ext)

if(CLAUSE_NLSAT_WITH_Z3)
    include(ImportZ3)
    add_subdirectory(src/tactic)
    include(LinkZ3)
endif()

if(CLAUSE_NLSAT_BUILD_TESTS)
    enable_testing()
    find_package(GTest REQUIRED)
    if(CLAUSE_NLSAT_WITH_Z3)
        find_package(benchmark REQUIRED)
        add_subdirectory(benchmarks/kernels)
    endif()
    add_subdirectory(tests)
endif()
