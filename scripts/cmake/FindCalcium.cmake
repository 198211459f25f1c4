# Finds Calcium and Arb, and defines the imported target Calcium::Calcium. FLINT was found before.
# From version 3 on, FLINT includes both.

include(FindPackageHandleStandardArgs)
if(FLINT_VERSION VERSION_GREATER_EQUAL 3)
    find_package_handle_standard_args(Calcium REQUIRED_VARS FLINT_LIBRARY)
else()
    find_path(CALCIUM_INCLUDE_DIR calcium/qqbar.h)
    find_path(ARB_INCLUDE_DIR arb.h)
    find_library(CALCIUM_LIBRARY calcium)
    find_library(ARB_LIBRARY NAMES flint-arb arb)
    mark_as_advanced(CALCIUM_INCLUDE_DIR ARB_INCLUDE_DIR CALCIUM_LIBRARY ARB_LIBRARY)
    find_package_handle_standard_args(Calcium
        REQUIRED_VARS CALCIUM_LIBRARY CALCIUM_INCLUDE_DIR ARB_LIBRARY ARB_INCLUDE_DIR
        REASON_FAILURE_MESSAGE "On Debian, install libcalcium-dev and libflint-arb-dev.")
endif()

if(Calcium_FOUND AND NOT TARGET Calcium::Calcium)
    add_library(Calcium::Calcium INTERFACE IMPORTED)
    if(FLINT_VERSION VERSION_LESS 3)
        target_include_directories(Calcium::Calcium INTERFACE ${CALCIUM_INCLUDE_DIR} ${ARB_INCLUDE_DIR})
        target_link_libraries(Calcium::Calcium INTERFACE ${CALCIUM_LIBRARY} ${ARB_LIBRARY})
    endif()
endif()
