# pip installs no system packages, so this names all that are missing in one message.

execute_process(
    COMMAND bash -c "source scripts/lib/packages.sh; missing_for_engine; missing_for_z3"
    WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
    OUTPUT_VARIABLE missing_packages OUTPUT_STRIP_TRAILING_WHITESPACE)
if(missing_packages)
    string(REPLACE "\n" " " missing_packages "${missing_packages}")
    message(FATAL_ERROR
        "Install these Debian packages, or your system's equivalents: ${missing_packages}")
endif()
