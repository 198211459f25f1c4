# Compiles each folder of a target as one unit. A clean build then takes half the time, as the same
# templates are not compiled again for each file, and a build after an edit takes longer.
function(batch_by_folder target)
    if(NOT CLAUSE_NLSAT_BATCH AND NOT CLAUSE_NLSAT_SANITIZE)
        return()
    endif()
    set_target_properties(${target} PROPERTIES
        UNITY_BUILD ON UNITY_BUILD_MODE GROUP DISABLE_PRECOMPILE_HEADERS ON)
    get_target_property(sources ${target} SOURCES)
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME batch)
        set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${batch})
    endforeach()
endfunction()
