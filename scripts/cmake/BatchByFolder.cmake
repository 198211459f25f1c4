# With CLAUSE_NLSAT_BATCH, these compile many files as one unit. A clean build then takes half the
# time, as the same templates are not compiled again for each file. A build after an edit takes
# longer.

# For a target whose headers or instrumentation take most of the time.
function(batch_in_units target units)
    if(CLAUSE_NLSAT_BATCH OR CLAUSE_NLSAT_SANITIZE)
        get_target_property(sources ${target} SOURCES)
        list(LENGTH sources count)
        math(EXPR size "(${count} + ${units} - 1) / ${units}")
        set_target_properties(${target} PROPERTIES
            UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE ${size} DISABLE_PRECOMPILE_HEADERS ON)
    endif()
endfunction()

function(batch_by_folder target)
    batch_in_units(${target} 2)
    if(CLAUSE_NLSAT_SANITIZE)
        return()
    endif()
    set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    foreach(source IN LISTS sources)
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME batch)
        set_source_files_properties("${source}" PROPERTIES UNITY_GROUP ${batch})
    endforeach()
endfunction()
