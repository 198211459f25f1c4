# Compiles each folder of a target as one unit. A clean build then takes half the time, as the same
# templates are not compiled again for each file, and a build after an edit takes longer.
function(batch_by_folder target)
    if(NOT CLAUSE_NLSAT_BATCH AND NOT CLAUSE_NLSAT_SANITIZE)
        return()
    endif()
    set_target_properties(${target} PROPERTIES
        UNITY_BUILD ON UNITY_BUILD_MODE GROUP DISABLE_PRECOMPILE_HEADERS ON)
    get_target_property(sources ${target} SOURCES)
    if(CLAUSE_NLSAT_SANITIZE)
        # Instrumenting the templates takes most of the time, so there is a unit for each of two cores.
        list(LENGTH sources count)
        math(EXPR half "(${count} + 1) / 2")
        set_target_properties(${target} PROPERTIES
            UNITY_BUILD_MODE BATCH UNITY_BUILD_BATCH_SIZE ${half})
        return()
    endif()
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME batch)
        set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${batch})
    endforeach()
endfunction()
