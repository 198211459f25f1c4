# Compiles and links poly/, the only code that reaches FLINT. Z3 is compiled while CMake configures,
# before any of our targets, so a FLINT or a compiler that does not fit would show only after that.

file(GLOB poly_sources "${PROJECT_SOURCE_DIR}/src/nlsat_ext/poly/*.cpp")
message(STATUS "Trying the engine's polynomials with FLINT ${FLINT_VERSION}")
# The units are those of the real build: in a batch, one file's includes would serve the next.
try_compile(flint_fits
    SOURCES ${poly_sources} SOURCE_FROM_CONTENT main.cpp "int main() {}"
    CMAKE_FLAGS "-DINCLUDE_DIRECTORIES=${PROJECT_SOURCE_DIR}/src"
        -DCMAKE_UNITY_BUILD=${CLAUSE_NLSAT_BATCH} -DCMAKE_UNITY_BUILD_BATCH_SIZE=0
    LINK_LIBRARIES FLINT::FLINT Threads::Threads
    OUTPUT_VARIABLE poly_log NO_CACHE)
if(NOT flint_fits)
    message(NOTICE "${poly_log}")
    message(FATAL_ERROR "The engine does not build with FLINT ${FLINT_VERSION} (${FLINT_LIBRARY}) "
        "and ${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION}; the reason is above. "
        "docs/building.md lists the versions that are tested.")
endif()
