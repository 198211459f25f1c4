# shellcheck shell=bash
# Keeps Python environments in the cache. Needs common.sh, and for the tools packages.sh.

: "${root:?source common.sh first}"

# Arguments: NAME PIP_ARGUMENT ...
# Prints the folder of the environment, after installing it if need be. Call it in a subshell.
python_environment() {
    local venv
    venv=$(cache_directory)/tools/$1
    hold_lock "$venv.lock"
    # The import fails once the system's Python has gone, or has moved to another version.
    if [[ ! -e $venv/complete ]] || ! "$venv/bin/python" -I -c 'import pip' &>/dev/null; then
        say "installing $1 in $venv"
        python3 -m venv --clear "$venv" >&2 ||
            die "could not create $venv; is python3-venv installed?"
        "$venv/bin/python" -I -m pip install --quiet --disable-pip-version-check "${@:2}" >&2 ||
            die "pip could not install $1"
        touch "$venv/complete"
    fi
    echo "$venv"
}

# Makes bench, fuzz and audit importable, and sets tool_programs to the folder of their Python.
# $1 is for-use, or for-development to add what the tests and the type checker need.
enter_tool_environment() {
    local name lists=("$root/benchmarks/requirements.txt")
    [[ $1 == for-use ]] || lists+=("$root/tests/benchmarks/requirements.txt")
    name=bench-$(cat -- "${lists[@]}" | sha256sum | cut -c 1-12)
    if [[ ! -e $(cache_directory)/tools/$name/complete ]]; then
        install_missing missing_for_pip
        python3 -c 'import sys; sys.exit(sys.version_info < (3, 11))' ||
            die "bench, fuzz and audit need Python 3.11 or later as python3"
    fi
    # shellcheck disable=SC2034  # Used by the scripts that source this file.
    tool_programs=$(python_environment "$name" --no-compile "${lists[@]/#/--requirement=}")/bin
    CLAUSE_NLSAT_CACHE=$(cache_directory)
    export CLAUSE_NLSAT_CACHE PYTHONPATH=$root/scripts/lib:$root/benchmarks:$root/trust
    # Compiling on demand into the cache shortens the installation and keeps the checkout clean.
    export PYTHONPYCACHEPREFIX=$CLAUSE_NLSAT_CACHE/bytecode
    unset PYTHONDONTWRITEBYTECODE
}
