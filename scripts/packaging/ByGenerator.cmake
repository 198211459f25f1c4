# CPack reads this once for each generator. The archive carries the libraries that the Debian
# package depends on.
if(CPACK_GENERATOR STREQUAL "TGZ")
    list(GET CPACK_INSTALL_CMAKE_PROJECTS 0 build_dir)
    list(APPEND CPACK_INSTALL_CMAKE_PROJECTS "${build_dir}" clause_nlsat bundle /)
endif()
