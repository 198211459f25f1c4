# The install rules, by component:
#
#   engine   libclause_nlsat.so, its headers and its CMake package
#   checker  clause-nlsat-check
#   z3       z3, libz3.so, Z3's headers, and what find_package(Z3) and pkg-config read
#   python   the wheel's folder z3/; only when pip builds
#   bundle   FLINT, Calcium and the libraries under them, with their licences; only on request,
#            and not for the wheel, which gets them from auditwheel

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(packaging "${PROJECT_SOURCE_DIR}/scripts/packaging")
if(SKBUILD)
    set(CMAKE_INSTALL_BINDIR z3/bin)
    set(CMAKE_INSTALL_LIBDIR z3/lib)
    set(CMAKE_INSTALL_INCLUDEDIR z3/include)
    set(licence_dir "${SKBUILD_METADATA_DIR}/licenses")
else()
    set(licence_dir "${CMAKE_INSTALL_DATAROOTDIR}/doc/clause-nlsat")
endif()
set(bundle_dir "${CMAKE_INSTALL_LIBDIR}/clause-nlsat")

# Unlike a RUNPATH, an RPATH also serves the libraries that FLINT loads.
function(look_in_bundle target own_dir)
    if(NOT SKBUILD)
        cmake_path(RELATIVE_PATH bundle_dir BASE_DIRECTORY "${own_dir}" OUTPUT_VARIABLE relative)
        set_target_properties(${target} PROPERTIES INSTALL_RPATH "$ORIGIN/${relative}")
    endif()
    set_target_properties(${target} PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
    target_link_options(${target} PRIVATE LINKER:--disable-new-dtags)
endfunction()

# Installs a version file beside a CMake package.
function(install_package_version package version folder component)
    set(file "${PROJECT_BINARY_DIR}/${package}ConfigVersion.cmake")
    write_basic_package_version_file("${file}" VERSION ${version} COMPATIBILITY AnyNewerVersion)
    install(FILES "${file}" DESTINATION "${folder}" COMPONENT ${component})
endfunction()

set(engine_package "${CMAKE_INSTALL_LIBDIR}/cmake/clause_nlsat")
look_in_bundle(engine "${CMAKE_INSTALL_LIBDIR}")
install(TARGETS engine EXPORT clause_nlsatConfig
    LIBRARY COMPONENT engine FILE_SET HEADERS COMPONENT engine
    INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(EXPORT clause_nlsatConfig NAMESPACE clause_nlsat::
    DESTINATION "${engine_package}" COMPONENT engine)
install_package_version(clause_nlsat ${PROJECT_VERSION} "${engine_package}" engine)
install(FILES LICENSE DESTINATION "${licence_dir}" COMPONENT engine)
# Eigen is compiled in, and its headers begin with its notice.
get_target_property(eigen_headers Eigen3::Eigen INTERFACE_INCLUDE_DIRECTORIES)
file(STRINGS "${eigen_headers}/Eigen/Core" eigen_notice LIMIT_COUNT 9)
list(JOIN eigen_notice "\n" eigen_notice)
file(WRITE "${PROJECT_BINARY_DIR}/eigen/NOTICE.txt" "${eigen_notice}\n")
install(DIRECTORY "${PROJECT_BINARY_DIR}/eigen" DESTINATION "${licence_dir}" COMPONENT engine)

look_in_bundle(clause-nlsat-check "${CMAKE_INSTALL_BINDIR}")
install(TARGETS clause-nlsat-check COMPONENT checker)

if(NOT CLAUSE_NLSAT_WITH_Z3)
    return()
endif()

look_in_bundle(z3 "${CMAKE_INSTALL_BINDIR}")
look_in_bundle(libz3 "${CMAKE_INSTALL_LIBDIR}")
set(z3_component z3)
if(SKBUILD)
    set(z3_component python)
endif()
install(TARGETS z3 COMPONENT ${z3_component})
install(DIRECTORY "${z3_export}/include/" TYPE INCLUDE COMPONENT ${z3_component})
install(DIRECTORY "${z3_export}/licences/" "${PROJECT_BINARY_DIR}/eigen"
    DESTINATION "${licence_dir}" COMPONENT ${z3_component})

if(SKBUILD)
    include(InstallPython)
else()
    set(z3_package "${CMAKE_INSTALL_LIBDIR}/cmake/z3")
    install(TARGETS libz3 COMPONENT z3)
    configure_package_config_file("${packaging}/Z3Config.cmake.in" Z3Config.cmake
        INSTALL_DESTINATION "${z3_package}" PATH_VARS CMAKE_INSTALL_INCLUDEDIR CMAKE_INSTALL_LIBDIR)
    install(FILES "${PROJECT_BINARY_DIR}/Z3Config.cmake" DESTINATION "${z3_package}" COMPONENT z3)
    install_package_version(Z3 ${Z3_VERSION} "${z3_package}" z3)

    cmake_path(RELATIVE_PATH CMAKE_INSTALL_FULL_INCLUDEDIR
        BASE_DIRECTORY "${CMAKE_INSTALL_FULL_LIBDIR}" OUTPUT_VARIABLE lib_to_include)
    configure_file("${packaging}/z3.pc.in" z3.pc @ONLY)
    install(FILES "${PROJECT_BINARY_DIR}/z3.pc"
        DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig" COMPONENT z3)

    # The checker loads every library that z3 does.
    install(CODE "
        execute_process(COMMAND_ERROR_IS_FATAL ANY COMMAND
            [[${Python3_EXECUTABLE}]] -B [[${packaging}/bundle.py]]
            [[$<TARGET_FILE:clause-nlsat-check>]]
            \"--prefix=\$ENV{DESTDIR}\${CMAKE_INSTALL_PREFIX}\"
            [[--libraries=${bundle_dir}]] [[--licences=${licence_dir}]])"
        COMPONENT bundle EXCLUDE_FROM_ALL)
    include(Packages)
endif()
