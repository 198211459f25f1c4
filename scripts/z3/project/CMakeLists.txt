# Compiles the patched Z3 in ../source into two position-independent archives, libz3_core.a and
# libz3_shell.a, and describes them in z3-build-info.cmake. It also generates Z3's Python module.
# prepare.py copies this folder into the cache and builds it there.
cmake_minimum_required(VERSION 3.26)
project(clause_nlsat_z3 LANGUAGES CXX)

include(CheckCXXSourceCompiles)
include(batches.cmake)

cmake_path(SET z3_source NORMALIZE "${PROJECT_SOURCE_DIR}/../source")

set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
set(CMAKE_CXX_FLAGS "")
set(CMAKE_CXX_COMPILER_LAUNCHER "")
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG -w")
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)

set(BUILD_SHARED_LIBS OFF CACHE BOOL "" FORCE)
set(Z3_INCLUDE_GIT_HASH OFF CACHE BOOL "" FORCE)
set(Z3_INCLUDE_GIT_DESCRIBE OFF CACHE BOOL "" FORCE)
set(WARNINGS_AS_ERRORS OFF CACHE STRING "" FORCE)
add_subdirectory("${z3_source}" z3 EXCLUDE_FROM_ALL)

# These skip work that only costs compile time: analyses for warnings that nobody reads, frequent
# garbage collection in the compiler, and a scheduling pass that out-of-order processors repeat.
target_compile_options(z3_internal_options INTERFACE
    "$<$<CXX_COMPILER_ID:GNU>:-Wno-all;-fno-schedule-insns2;-fno-semantic-interposition>"
    "$<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=786432>")

block(SCOPE_FOR VARIABLES)
    set(CMAKE_CXX_STANDARD 20)
    check_cxx_source_compiles(
        "#include <format>\nint main() { return std::format(\"{}\", 1).empty(); }" HAVE_STD_FORMAT)
endblock()
if(NOT HAVE_STD_FORMAT)
    find_path(FMT_INCLUDE_DIR fmt/format.h REQUIRED)
    target_include_directories(z3_internal_options INTERFACE
        "${PROJECT_SOURCE_DIR}/compat" "${FMT_INCLUDE_DIR}")
    file(READ "${FMT_INCLUDE_DIR}/fmt/format.h" fmt_header)
    string(FIND "${fmt_header}" "*/" end_of_notice)
    string(SUBSTRING "${fmt_header}" 0 ${end_of_notice} fmt_notice)
    file(WRITE "${PROJECT_BINARY_DIR}/licences/fmt/LICENSE.txt" "${fmt_notice}*/\n")
endif()
if(EXISTS "${z3_source}/LICENSE.txt")
    configure_file("${z3_source}/LICENSE.txt" licences/z3/LICENSE.txt COPYONLY)
endif()

# Lists the object libraries declared in `directory` and below: Z3's components.
function(find_components directory result)
    set(components "")
    get_directory_property(targets DIRECTORY "${directory}" BUILDSYSTEM_TARGETS)
    foreach(target IN LISTS targets)
        get_target_property(type ${target} TYPE)
        if(type STREQUAL "OBJECT_LIBRARY")
            list(APPEND components ${target})
        endif()
    endforeach()
    get_directory_property(children DIRECTORY "${directory}" SUBDIRECTORIES)
    foreach(child IN LISTS children)
        find_components("${child}" below)
        list(APPEND components ${below})
    endforeach()
    set(${result} ${components} PARENT_SCOPE)
endfunction()

file(CONFIGURE OUTPUT common_headers.cpp CONTENT "")
add_library(z3_common_headers OBJECT "${PROJECT_BINARY_DIR}/common_headers.cpp")
target_link_libraries(z3_common_headers PRIVATE z3_common)
target_precompile_headers(z3_common_headers PRIVATE common_headers.h)

target_include_directories(api BEFORE PRIVATE guards)

# Solving an arithmetic problem spends no time to speak of in these components, and -O1 takes a
# third off their compile time.
set(cold_components
    bmc clp dataflow ddnf fp muz rel spacer tab transforms  # Datalog and Horn clauses
    ast_seq ff ff_ast ff_tactics fpa fpa_tactics            # sequences, finite fields, floats
    ast_sls sls_tactic subpaving subpaving_tactic           # procedures that are off by default
    api extra_cmds proofs z3_opt
)

find_components("${z3_source}/src" components)
# Cold components go last, because the linker keeps the first copy of each inline function.
foreach(component IN LISTS cold_components)
    if(component IN_LIST components)
        target_compile_options(${component} PRIVATE -O1)
        list(REMOVE_ITEM components ${component})
        list(APPEND components ${component})
    endif()
endforeach()

add_library(z3_core STATIC)
set_target_properties(z3_core PROPERTIES LINKER_LANGUAGE CXX)
foreach(component IN LISTS components)
    compile_in_batches(${component})
    target_sources(z3_core PRIVATE $<TARGET_OBJECTS:${component}>)
endforeach()

# Z3 declares its executable only when it is the top-level project.
file(GLOB shell_sources CONFIGURE_DEPENDS "${z3_source}/src/shell/*.cpp")
add_library(z3_shell STATIC ${shell_sources})
target_link_libraries(z3_shell PRIVATE z3_common)
compile_in_batches(z3_shell)

include(python.cmake)

file(GENERATE OUTPUT z3-build-info.cmake CONTENT "\
set(Z3_VERSION \"$<TARGET_PROPERTY:libz3,VERSION>\")
set(Z3_SOVERSION \"$<TARGET_PROPERTY:libz3,SOVERSION>\")
set(Z3_DEFINITIONS \"$<TARGET_PROPERTY:z3_shell,COMPILE_DEFINITIONS>\")
set(Z3_NEEDS_LIBATOMIC \"$<BOOL:${ATOMICS_REQUIRE_LIBATOMIC}>\")
")
