# The target `package`: an archive, and on Debian a package, in packages/.

set(CPACK_PACKAGE_NAME clause-nlsat)
set(CPACK_PACKAGE_CONTACT "The clause-nlsat developers")
set(CPACK_PACKAGE_DESCRIPTION "z3, libz3 and its headers, with the tactics clause-nlsat and clause-qe,
and the same engine as a library of its own.")
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}/packages")
set(CPACK_SYSTEM_NAME "linux-${CMAKE_SYSTEM_PROCESSOR}")
set(CPACK_STRIP_FILES ON)
set(CPACK_PROJECT_CONFIG_FILE "${packaging}/ByGenerator.cmake")
set(CPACK_SOURCE_GENERATOR "")

set(CPACK_GENERATOR TGZ)
if(EXISTS /etc/debian_version)
    list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
# Debian's own libz3-4 has another soname, and can stay.
set(CPACK_DEBIAN_PACKAGE_CONFLICTS "z3, libz3-dev")
set(CPACK_DEBIAN_PACKAGE_REPLACES "z3, libz3-dev")
set(CPACK_DEBIAN_PACKAGE_PROVIDES "z3 (= ${Z3_VERSION}), libz3-dev (= ${Z3_VERSION})")

include(CPack)
