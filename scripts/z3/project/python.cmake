# Generates the two files that Z3's Python module lacks in the source. Z3's own rules for them would
# also link its library.

get_directory_property(api_headers DIRECTORY "${z3_source}/src"
    DEFINITION Z3_FULL_PATH_API_HEADER_FILES_TO_SCAN)
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/python/z3")
add_custom_command(OUTPUT python/z3/z3core.py python/z3/z3consts.py
    COMMAND "${Python3_EXECUTABLE}" -B "${z3_source}/scripts/update_api.py" ${api_headers}
        --z3py-soversion "$<TARGET_PROPERTY:libz3,SOVERSION>" --z3py-output-dir python
    COMMAND "${Python3_EXECUTABLE}" -B "${z3_source}/scripts/mk_consts_files.py" ${api_headers}
        --z3py-output-dir python
    DEPENDS ${api_headers} "${z3_source}/scripts/update_api.py"
    VERBATIM)
add_custom_target(z3_python ALL DEPENDS python/z3/z3core.py)
