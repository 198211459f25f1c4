# shellcheck shell=bash
# Finds and installs missing system packages. Each missing_* function prints Debian package names.
# They look for the programs and headers themselves, so copies installed by other means count.

# Arguments: PROGRAM=PACKAGE ...
missing_programs() {
    local pair
    for pair in "$@"; do
        command -v "${pair%=*}" >/dev/null || echo "${pair##*=}"
    done
}

# Arguments: HEADER=PACKAGE ...
missing_headers() {
    local pair compiler flags probe=""
    read -ra compiler <<<"${CXX:-c++}"
    read -ra flags <<<"${CXXFLAGS:-}"
    if ! command -v "${compiler[0]}" >/dev/null; then
        printf '%s\n' "${@##*=}"
        return
    fi
    for pair in "$@"; do
        probe+="#if !__has_include(<${pair%=*}>)"$'\n'"\"${pair##*=}\""$'\n#endif\n'
    done
    "${compiler[@]}" "${flags[@]}" -E -P -x c++ - <<<"$probe" | tr -d '"'
}

# Arguments: MODULE=PACKAGE ...
missing_python_modules() {
    local pair
    for pair in "$@"; do
        python3 -c "import ${pair%=*}" &>/dev/null || echo "${pair##*=}"
    done
}

missing_for_engine() {
    [[ -n ${CXX:-} ]] || missing_programs c++=g++
    missing_programs cmake=cmake ninja=ninja-build flock=util-linux
    missing_headers gmp.h=libgmp-dev mpfr.h=libmpfr-dev flint/flint.h=libflint-dev \
        eigen3/Eigen/Core=libeigen3-dev
    missing_for_checker
}

# FLINT 3 includes Arb and Calcium, and a system that has it lacks their packages.
missing_for_checker() {
    [[ -n $(missing_headers flint/qqbar.h=absent) ]] || return 0
    if [[ -n $(missing_headers flint/flint.h=absent) ]]; then
        [[ $(apt-cache policy libflint-dev 2>/dev/null) == *" 2."* ]] || return 0
    fi
    missing_headers arb.h=libflint-arb-dev calcium/qqbar.h=libcalcium-dev
}

missing_for_z3() {
    missing_programs python3=python3 patch=patch tar=tar gzip=gzip
    if [[ $(missing_headers format=absent) == *absent* ]]; then
        missing_headers fmt/format.h=libfmt-dev
    fi
}

missing_for_test_targets() {
    missing_headers gtest/gtest.h=libgtest-dev gmock/gmock.h=libgmock-dev \
        benchmark/benchmark.h=libbenchmark-dev
}

missing_for_pip() {
    missing_python_modules pip=python3-pip ensurepip=python3-venv
}

missing_for_lint() {
    missing_programs git=git clang-format=clang-format clang-tidy=clang-tidy shellcheck=shellcheck
    missing_for_pip
}

missing_for_libfuzzer() {
    missing_programs clang++=clang
    compgen -G "$(clang++ -print-runtime-dir 2>/dev/null)/libclang_rt.fuzzer*" >/dev/null ||
        echo libclang-rt-dev
}

missing_for_bench_tests() {
    missing_programs chromium=chromium
}

missing_for_client_tests() {
    missing_programs why3=why3
    missing_for_pip
}

missing_for_package() {
    [[ ! -e /etc/debian_version ]] || missing_programs dpkg-shlibdeps=dpkg-dev file=file
}

missing_for_install_tests() {
    missing_programs git=git ccache=ccache cc=gcc pkg-config=pkgconf
    missing_for_package
    missing_for_pip
}

# Installs the packages that the given missing_* functions print.
install_missing() {
    local check packages=() as_root=()
    mapfile -t packages < <(for check in "$@"; do "$check"; done | grep . | sort -u)
    ((${#packages[@]} > 0)) || return 0

    local advice="Install these Debian packages, or your system's equivalents: ${packages[*]}"
    command -v apt-get >/dev/null || die "there is no apt-get. $advice"
    if ((EUID != 0)); then
        command -v sudo >/dev/null || die "not root, and there is no sudo. $advice"
        as_root=(sudo)
    fi
    say "installing ${packages[*]}"
    local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive
        apt-get -qq -o DPkg::Lock::Timeout=300)
    # One unreachable source fails the update, while the others may have all that is needed.
    "${apt[@]}" update >&2 || say "apt-get update failed; trying the lists at hand"
    "${apt[@]}" install -y --no-install-recommends "${packages[@]}" >&2 ||
        die "apt-get failed. $advice"
}
