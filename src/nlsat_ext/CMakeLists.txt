file(GLOB_RECURSE engine_sources CONFIGURE_DEPENDS *.cpp)

add_library(nlsat_ext STATIC ${engine_sources})
target_compile_features(nlsat_ext PUBLIC cxx_std_20)
target_include_directories(nlsat_ext PUBLIC "${PROJECT_SOURCE_DIR}/src")
target_compile_definitions(nlsat_ext PRIVATE CLAUSE_NLSAT_VERSION="${PROJECT_VERSION}")
target_precompile_headers(nlsat_ext PRIVATE ${standard_headers})
batch_by_folder(nlsat_ext)
# A test replaces this object when it links.
set_source_files_properties(explain/projection.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_link_libraries(nlsat_ext PRIVATE FLINT::FLINT GMP::GMP Threads::Threads clause_nlsat_warnings)
set_target_properties(nlsat_ext PROPERTIES
  POSITION_INDEPENDENT_CODE ON
  CXX_VISIBILITY_PRESET hidden
  VISIBILITY_INLINES_HIDDEN ON)
