# Finds FLINT 2.x or 3.x and defines FLINT_VERSION and the imported target FLINT::FLINT.
# Its headers are included as <flint/NAME.h>. The target brings MPFR along, which FLINT needs too.

find_package(GMP QUIET)
find_path(FLINT_INCLUDE_DIR flint/flint.h)
find_path(FLINT_MPFR_INCLUDE_DIR mpfr.h)
find_library(FLINT_LIBRARY flint)
find_library(FLINT_MPFR_LIBRARY mpfr)
mark_as_advanced(FLINT_INCLUDE_DIR FLINT_MPFR_INCLUDE_DIR FLINT_LIBRARY FLINT_MPFR_LIBRARY)

if(EXISTS "${FLINT_INCLUDE_DIR}/flint/flint.h")
    file(STRINGS "${FLINT_INCLUDE_DIR}/flint/flint.h" flint_version_line
        REGEX "^#define[ \t]+FLINT_VERSION[ \t]")
    string(REGEX MATCH "[0-9]+(\\.[0-9]+)+" FLINT_VERSION "${flint_version_line}")
endif()

include(FindPackageHandleStandardArgs)
find_package_handle_standard_args(FLINT
    REQUIRED_VARS FLINT_LIBRARY FLINT_INCLUDE_DIR FLINT_MPFR_INCLUDE_DIR FLINT_MPFR_LIBRARY GMP_FOUND
    VERSION_VAR FLINT_VERSION)

if(FLINT_FOUND AND NOT TARGET FLINT::FLINT)
    add_library(FLINT::FLINT UNKNOWN IMPORTED)
    set_target_properties(FLINT::FLINT PROPERTIES
        IMPORTED_LOCATION "${FLINT_LIBRARY}"
        INTERFACE_INCLUDE_DIRECTORIES "${FLINT_INCLUDE_DIR};${FLINT_MPFR_INCLUDE_DIR}"
        INTERFACE_LINK_LIBRARIES "${FLINT_MPFR_LIBRARY};GMP::GMP")
endif()
