# Has scripts/z3/prepare.py compile the patched Z3 in the cache and copy the result into this build
# directory, and imports that copy:
#
#   Z3::headers   Z3's internal headers, with the definitions Z3 was compiled with
#   Z3::api       the headers of Z3's C and C++ API
#   Z3::core      the archive of all Z3 components
#   Z3::shell     the archive of the command-line program
#
# This happens while configuring, because Z3's version and definitions shape the build rules.

set(Z3_SOURCE_DIR "$ENV{Z3_SOURCE_DIR}" CACHE PATH "A Z3 checkout to use instead of the release")

find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter)

set(z3_export "${PROJECT_BINARY_DIR}/patched-z3")
set(z3_toolchain
    "${CMAKE_CXX_COMPILER_ID}-${CMAKE_CXX_COMPILER_VERSION}-${CMAKE_SYSTEM_PROCESSOR}")

execute_process(
    COMMAND "${Python3_EXECUTABLE}" -B "${PROJECT_SOURCE_DIR}/scripts/z3/prepare.py"
        "--cmake=${CMAKE_COMMAND}"
        "--compiler=${CMAKE_CXX_COMPILER}"
        "--toolchain=${z3_toolchain}"
        "--checkout=${Z3_SOURCE_DIR}"
        "--patches=${PROJECT_SOURCE_DIR}/patches"
        "--output=${z3_export}"
    RESULT_VARIABLE z3_status)
if(NOT z3_status EQUAL 0)
    message(FATAL_ERROR "Z3 could not be prepared; the reason is above.")
endif()
include("${z3_export}/z3-build-info.cmake")

file(GLOB z3_patches CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/patches/*.patch")
file(STRINGS "${z3_export}/inputs.txt" z3_inputs ENCODING UTF-8)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS
    ${z3_patches} ${z3_inputs} "${z3_export}/fingerprint")

add_library(Z3::headers INTERFACE IMPORTED)
target_include_directories(Z3::headers SYSTEM INTERFACE "${z3_export}/internal")
target_compile_definitions(Z3::headers INTERFACE ${Z3_DEFINITIONS})

add_library(Z3::api INTERFACE IMPORTED)
target_include_directories(Z3::api SYSTEM INTERFACE "${z3_export}/include")

foreach(part IN ITEMS core shell)
    add_library(Z3::${part} STATIC IMPORTED)
    set_target_properties(Z3::${part} PROPERTIES
        IMPORTED_LOCATION "${z3_export}/lib/libz3_${part}.a")
endforeach()
