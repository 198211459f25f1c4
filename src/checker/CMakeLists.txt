# The checker shares no source with the rest. It also builds alone:
#
#   cmake -S src/checker -B build-checker && cmake --build build-checker

if(NOT PROJECT_NAME)
    cmake_minimum_required(VERSION 3.25)
    project(clause_nlsat_check LANGUAGES CXX)
    list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/../../scripts/cmake")
    if(NOT CMAKE_BUILD_TYPE)
        set(CMAKE_BUILD_TYPE RelWithDebInfo)
    endif()
    set(CMAKE_UNITY_BUILD ON)
    set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)
endif()

find_package(GMP REQUIRED)
find_package(FLINT 2.9 REQUIRED)
find_package(Calcium REQUIRED)
find_package(Threads REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/main\\.cpp$|/CMakeFiles/")
add_library(checker STATIC ${sources})
target_compile_features(checker PUBLIC cxx_std_20)
target_include_directories(checker PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}/..")
# Its assertions stay in every build.
target_compile_options(checker PRIVATE -UNDEBUG)
target_link_libraries(checker PUBLIC Calcium::Calcium FLINT::FLINT GMP::GMP
    $<TARGET_NAME_IF_EXISTS:clause_nlsat_warnings>)

add_executable(clause-nlsat-check main.cpp)
target_link_libraries(clause-nlsat-check PRIVATE checker Threads::Threads)
set_target_properties(clause-nlsat-check PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

if(COMMAND batch_in_units)
    batch_in_units(checker 1)
else()
    install(TARGETS clause-nlsat-check)
endif()
