# shellcheck shell=bash
# Locations and messages that all scripts share.

# shellcheck disable=SC2034  # Used by the scripts that source this file.
root=$(CDPATH='' cd -- "$(dirname -- "${BASH_SOURCE[0]}")/../.." && pwd -P)

# CMake runs parts of the build in other working directories.
if [[ -n ${CLAUSE_NLSAT_CACHE:-} && $CLAUSE_NLSAT_CACHE != /* ]]; then
    export CLAUSE_NLSAT_CACHE=$PWD/$CLAUSE_NLSAT_CACHE
fi

# scripts/z3/prepare.py follows the same rule.
cache_directory() {
    echo "${CLAUSE_NLSAT_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/clause-nlsat}"
}

say() {
    echo "clause-nlsat: $*" >&2
}

die() {
    say "error: $*"
    exit 1
}

reject_argument() {
    say "error: unknown argument '$1'; see $0 --help"
    exit 2
}

# Waits for the lock file $1 and holds it until this shell and its children have ended.
hold_lock() {
    mkdir -p -- "$(dirname -- "$1")"
    exec 9>"$1"
    if ! flock --wait 2 9; then
        say "waiting for another process that holds $1"
        flock 9
    fi
}
