cmake_minimum_required(VERSION 3.25)

file(STRINGS pyproject.toml version_line REGEX "^version = ")
string(REGEX MATCH "[0-9.]+" version "${version_line}")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS pyproject.toml)
project(clause_nlsat VERSION ${version} LANGUAGES CXX
    DESCRIPTION "Z3 with a solver for nonlinear arithmetic")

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
if(SKBUILD)
    include(RequirePackages)
endif()
find_package(GMP REQUIRED)
find_package(FLINT 2.9 REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(Threads REQUIRED)

add_library(clause_nlsat_warnings INTERFACE)
target_compile_options(clause_nlsat_warnings INTERFACE
    -Wall -Wextra $<$<BOOL:${CLAUSE_NLSAT_WERROR}>:-Werror>)

# Messages name a file by its place in the checkout, wherever that was.
add_compile_options("-fmacro-prefix-map=${PROJECT_SOURCE_DIR}=..")

if(CLAUSE_NLSAT_SANITIZE)
    set(CMAKE_CXX_FLAGS_RELEASE "-Og -g1 -D_GLIBCXX_ASSERTIONS")
    # These checks on each access double the compile time, and a bad address is caught without them.
    add_compile_options(-fsanitize=${CLAUSE_NLSAT_SANITIZE} -fno-sanitize-recover=all
        -fno-sanitize=null,alignment,object-size,pointer-overflow,vptr)
    add_link_options(-fsanitize=${CLAUSE_NLSAT_SANITIZE})
endif()

# Parsing these would take most of the compile time.
set(standard_headers
    <algorithm> <functional> <map> <memory> <optional> <ostream> <random> <span> <stdexcept>
    <string> <unordered_map> <vector>)

add_subdirectory(src/nlsat_ext)
add_subdirectory(src/checker)

if(CLAUSE_NLSAT_WITH_Z3)
    # The trial is of no use once the engine is built, or Z3's long compile is over.
    if(NOT EXISTS "${PROJECT_BINARY_DIR}/lib/libclause_nlsat.so"
            AND NOT EXISTS "${PROJECT_BINARY_DIR}/patched-z3")
        include(TryFLINT)
    endif()
    include(ImportZ3)
    add_subdirectory(src/tactic)
    include(LinkZ3)
endif()

include(Install)

if(CLAUSE_NLSAT_BUILD_TESTS)
    enable_testing()
    find_package(GTest REQUIRED)
    if(CLAUSE_NLSAT_WITH_Z3)
        find_package(benchmark REQUIRED)
        add_subdirectory(benchmarks/kernels)
    endif()
    add_subdirectory(examples/library EXCLUDE_FROM_ALL)
    add_subdirectory(tests)
endif()
