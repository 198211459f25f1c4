# In a sanitized build, compiles each folder of a target as one unit. Instrumenting the same
# templates again for each file would take most of the time.
function(batch_when_sanitizing target)
    if(NOT CLAUSE_NLSAT_SANITIZE)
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
