# Decides how each Z3 component is compiled: in which unity batches, and whether with the
# precompiled header.

set(FILE_BY_FILE "" CACHE STRING "Components to compile with neither batches nor precompiled header")

set(batch_size 16)

# Files whose names or macros clash with a neighbour or with the precompiled header.
set(compiled_alone
    ast/ast.cpp
    ast/pp.cpp
    cmd_context/tactic_cmds.cpp
    model/model_v2_pp.cpp
    nlsat/nlsat_evaluator.cpp
    nlsat/nlsat_interval_set.cpp
    opt/pb_sls.cpp
    qe/lite/qel.cpp
    sat/smt/euf_proof_checker.cpp
    shell/dimacs_frontend.cpp
    shell/opt_frontend.cpp
    shell/smtlib_frontend.cpp
)

# These components lie below Z3's terms and reuse names that the precompiled header declares.
set(below_terms
    dd grobner hilbert interval lp nlsat polynomial realclosure sat simplex subpaving util
)

function(compile_in_batches component)
    if(component IN_LIST FILE_BY_FILE)
        return()
    endif()
    if(NOT component IN_LIST below_terms)
        target_precompile_headers(${component} REUSE_FROM z3_common_headers)
    endif()
    set_target_properties(${component} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)

    get_target_property(directory ${component} SOURCE_DIR)
    get_target_property(sources ${component} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    list(LENGTH sources count)
    math(EXPR batches "(${count} + ${batch_size} - 1) / ${batch_size}")

    # A file compiled alone keeps its position, so that listing one changes no other batch.
    set(position 0)
    foreach(source IN LISTS sources)
        cmake_path(ABSOLUTE_PATH source BASE_DIRECTORY "${directory}" NORMALIZE)
        cmake_path(RELATIVE_PATH source BASE_DIRECTORY "${z3_source}/src" OUTPUT_VARIABLE name)
        if(name IN_LIST compiled_alone)
            set_source_files_properties("${source}" TARGET_DIRECTORY ${component}
                PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
        else()
            math(EXPR batch "${position} * ${batches} / ${count}")
            set_source_files_properties("${source}" TARGET_DIRECTORY ${component}
                PROPERTIES UNITY_GROUP ${batch})
        endif()
        math(EXPR position "${position} + 1")
    endforeach()
endfunction()
