# shellcheck shell=bash
# What the other scripts share: installing missing packages, and building. Nothing here reads
# standard input or writes standard output, which belong to the program that is run afterwards.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

has_command() { command -v "$1" >/dev/null; }
has_header() { echo "#include <$1>" | "${CC:-cc}" -E -x c - >/dev/null 2>&1; }

# Looks for the thing itself where it can, so that any way of installing it counts.
is_present() {
    case $1 in
    gcc) has_command "${CC:-cc}" ;;
    libc6-dev) has_header stdio.h ;;
    libgmp-dev) has_header gmp.h ;;
    libflint-dev) has_header flint/flint.h ;;
    libcmocka-dev) has_header cmocka.h ;;
    libsimde-dev) has_header simde/simde-arch.h ;;
    gnuplot-nox) has_command gnuplot ;;
    pari-gp) has_command gp ;;
    dpkg-dev) has_command dpkg-shlibdeps ;;
    parallel) parallel --version 2>/dev/null | grep 'GNU parallel' >/dev/null ;;
    lib* | fonts-* | slurm* | munge | iproute2) [[ $(dpkg-query -W -f '${Status}' "$1" 2>/dev/null) == *' installed' ]] ;;
    *) has_command "$1" ;;
    esac
}

# need PACKAGE...: installs those that are missing, by their names in Debian and Ubuntu.
need() {
    local package missing=() as_root=()
    for package in "$@"; do
        is_present "$package" || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    if ! has_command apt-get; then
        echo "zcubes needs these packages (named as in Debian); install them and try again: ${missing[*]}" >&2
        exit 3
    fi
    if ((EUID != 0)); then
        if ! has_command sudo; then
            echo "zcubes needs these packages; have root run: apt-get install ${missing[*]}" >&2
            exit 3
        fi
        as_root=(sudo)
    fi
    echo "Installing: ${missing[*]}" >&2
    local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
    "${apt[@]}" update </dev/null >&2 || echo "Going on with the package lists that are here." >&2
    quietly "${apt[@]}" install -y --no-install-recommends "${missing[@]}"
}

# Shows a command's output only if it fails.
quietly() {
    local log
    if ! log=$("$@" 2>&1 </dev/null); then
        printf '%s\nThis failed: %s\n' "$log" "$*" >&2
        exit 3
    fi
}

# shellcheck disable=SC2034 # the scripts that read this file use them
{
    build_packages=(gcc libc6-dev make cmake libgmp-dev libflint-dev)
    test_packages=(libcmocka-dev libsimde-dev python3 gnuplot-nox pari-gp parallel)
}

cores() { nproc 2>/dev/null || echo 2; }

# build FOLDER TARGET [CMAKE OPTION...]
build() {
    local folder=$1 target=$2
    shift 2
    if (($# > 0)) || [[ ! -f $folder/Makefile && ! -f $folder/build.ninja ]]; then
        [[ -d $folder/CMakeFiles ]] || echo "Building in $folder" >&2
        quietly cmake -S "$root" -B "$folder" "$@"
    fi
    quietly cmake --build "$folder" --target "$target" --parallel "$(cores)"
}
