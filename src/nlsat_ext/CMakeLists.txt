file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS *.cpp)
file(GLOB api_sources CONFIGURE_DEPENDS api/*.cpp)
file(GLOB api_headers CONFIGURE_DEPENDS api/clause_nlsat/*.h)
list(REMOVE_ITEM engine_sources ${api_sources})

add_library(nlsat_ext STATIC ${engine_sources})
target_compile_features(nlsat_ext PUBLIC cxx_std_20)
target_include_directories(nlsat_ext PUBLIC "${PROJECT_SOURCE_DIR}/src")
target_compile_definitions(nlsat_ext PRIVATE CLAUSE_NLSAT_VERSION="${PROJECT_VERSION}")
target_precompile_headers(nlsat_ext PRIVATE ${standard_headers})
batch_by_folder(nlsat_ext)
# A test replaces this object when it links.
set_source_files_properties(explain/projection.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(nlsat_ext PRIVATE
    Eigen3::Eigen FLINT::FLINT GMP::GMP Threads::Threads clause_nlsat_warnings)

# libclause_nlsat.so: the engine behind the headers that are installed.
add_library(engine SHARED ${api_sources})
add_library(clause_nlsat::engine ALIAS engine)
target_sources(engine PUBLIC FILE_SET HEADERS BASE_DIRS api FILES ${api_headers})
target_compile_features(engine PUBLIC cxx_std_17)
target_link_libraries(engine PRIVATE nlsat_ext clause_nlsat_warnings)
batch_by_folder(engine)
set_target_properties(engine PROPERTIES
    OUTPUT_NAME clause_nlsat
    VERSION "${PROJECT_VERSION}"
    SOVERSION 0
    LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/lib")

set_target_properties(nlsat_ext engine PROPERTIES
    POSITION_INDEPENDENT_CODE ON
    CXX_VISIBILITY_PRESET hidden
    VISIBILITY_INLINES_HIDDEN ON)
