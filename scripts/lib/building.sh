# shellcheck shell=bash
# Configures and builds a build directory. Needs common.sh and packages.sh.

: "${root:?source common.sh first}"
build_dir=$root/build
with_z3=ON
# Extra arguments for CMake. Any makes the next call of configure run CMake.
cmake_settings=()
# With ON, configure builds the engine before it first gets Z3, so that an error in the engine does
# not wait for Z3's long compile. It is for callers that go on to build with the same settings.
engine_first=OFF

select_engine_only() {
    build_dir=$root/build/engine-only
    with_z3=OFF
}

# Prints the value that the build directory's CMake cache has for the variable $1.
configured() {
    [[ ! -f $build_dir/CMakeCache.txt ]] || sed -n "s/^$1:[A-Z]*=//p" "$build_dir/CMakeCache.txt"
}

# Prints the Z3 checkout to use: the environment's choice, or else the one last configured.
chosen_z3_checkout() {
    if [[ $with_z3 == OFF || ! -v Z3_SOURCE_DIR ]]; then
        configured Z3_SOURCE_DIR
    elif [[ -n $Z3_SOURCE_DIR ]]; then
        [[ -d $Z3_SOURCE_DIR ]] || die "Z3_SOURCE_DIR=$Z3_SOURCE_DIR is not a directory"
        realpath -- "$Z3_SOURCE_DIR"
    fi
}

# Prints the system's CMake if it is new enough for our CMakeLists.txt, else the pinned one.
suitable_cmake() {
    if [[ $(cmake --version) =~ ([0-9]+)\.([0-9]+) ]] &&
        ((BASH_REMATCH[1] * 100 + BASH_REMATCH[2] >= 325)); then
        echo cmake
    else
        install_missing missing_for_pip
        "$root/scripts/lib/pip-tool" cmake
    fi
}

# Succeeds unless the CMake cache was made for another place, generator or set of tools.
cache_is_usable() {
    [[ $(configured CMAKE_HOME_DIRECTORY) -ef $root && $(configured CMAKE_GENERATOR) == Ninja &&
        -x $(configured CMAKE_COMMAND) && -x $(configured CMAKE_MAKE_PROGRAM) ]]
}

# Installs what is missing and configures if needed. Afterwards this shell holds the build
# directory's lock.
configure() {
    local checkout cmake settings=("${cmake_settings[@]}")
    local checks=(missing_for_engine missing_for_test_targets)
    checkout=$(chosen_z3_checkout) || exit
    if [[ $with_z3 == ON ]]; then
        checks+=(missing_for_z3)
        settings+=("-DZ3_SOURCE_DIR=$checkout")
        # Starting Python is too slow for the path that has nothing to do.
        [[ -f $build_dir/build.ninja ]] || checks+=(missing_for_pip)
    fi
    install_missing "${checks[@]}"
    hold_lock "$build_dir/.lock"

    if ! cache_is_usable; then
        rm -f -- "$build_dir/CMakeCache.txt" "$build_dir/build.ninja"
    fi
    if [[ ${#cmake_settings[@]} == 0 && -f $build_dir/build.ninja &&
        $(configured Z3_SOURCE_DIR) == "$checkout" &&
        $(configured CLAUSE_NLSAT_WITH_Z3) == "$with_z3" ]]; then
        return
    fi
    cmake=$(suitable_cmake) || exit
    local command=("$cmake" -G Ninja -S "$root" -B "$build_dir" "${settings[@]}")
    if [[ $engine_first == ON && $with_z3 == ON && ! -d $build_dir/patched-z3 ]]; then
        # The engine's commands are the same with and without Z3, so its objects stay valid.
        "${command[@]}" --no-warn-unused-cli -DCLAUSE_NLSAT_WITH_Z3=OFF >&2
        build_targets engine clause-nlsat-check
    fi
    "${command[@]}" "-DCLAUSE_NLSAT_WITH_Z3=$with_z3" >&2
}

# Builds the given targets. Prints nothing when there is nothing to do.
build_targets() {
    local idle='Re-checking globbed directories|^ninja: no work to do'
    "$(configured CMAKE_COMMAND)" --build "$build_dir" --target "$@" |
        sed -u -E "/$idle/d" >&2
}
