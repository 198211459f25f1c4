# Links Z3's archives with our tactic:
#
#   z3            bin/z3
#   libz3         lib/libz3.so; linking it also brings z3.h, z3++.h and z3_version.h
#   z3_internals  all of Z3 and the tactic, statically, for code that uses Z3's internal classes
#
# It also puts Z3's Python module on that library into python/.

# Z3 registers tactics and parameters through global objects that nothing refers to, so every
# member of its archive has to be linked.
add_library(z3_internals INTERFACE)
target_link_libraries(z3_internals INTERFACE
    "$<LINK_LIBRARY:WHOLE_ARCHIVE,Z3::core>"
    clause_nlsat_tactic
    Threads::Threads
    $<$<BOOL:${Z3_NEEDS_LIBATOMIC}>:atomic>)

# CMake wants a source file in each target, and all the code of these two is in archives.
set(empty_source "${PROJECT_BINARY_DIR}/empty.cpp")
file(CONFIGURE OUTPUT "${empty_source}" CONTENT "")

add_executable(z3 "${empty_source}")
target_link_libraries(z3 PRIVATE Z3::shell z3_internals)
set_target_properties(z3 PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

set(exported_symbols "${CMAKE_CURRENT_LIST_DIR}/libz3.map")
add_library(libz3 SHARED "${empty_source}")
target_link_libraries(libz3 PRIVATE z3_internals INTERFACE Z3::api)
target_link_options(libz3 PRIVATE
    "LINKER:--version-script=${exported_symbols}" "LINKER:--no-undefined")
set_target_properties(libz3 PROPERTIES
    OUTPUT_NAME z3
    VERSION "${Z3_VERSION}"
    SOVERSION "${Z3_SOVERSION}"
    LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib"
    LINK_DEPENDS "${exported_symbols}")

file(COPY "${z3_export}/python" DESTINATION "${PROJECT_BINARY_DIR}")
file(CREATE_LINK ../../lib "${PROJECT_BINARY_DIR}/python/z3/lib" SYMBOLIC)
