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
    cython3) has_command cython3 || has_command cython ;;
    python3-dev) python3 -c 'import sysconfig; open(sysconfig.get_path("include") + "/Python.h")' 2>/dev/null ;;
    python3-pip) python3 -m pip --version >/dev/null 2>&1 ;;
    python3-venv) python3 -c 'import ensurepip' 2>/dev/null ;;
    parallel) parallel --version 2>/dev/null | grep 'GNU parallel' >/dev/null ;;
    *) has_command "$1" || [[ $(dpkg-query -W -f '${Status}' "$1" 2>/dev/null) == *' installed' ]] ;;
    esac
}

# one_at_a_time NAME COMMAND...: waits for any other script's command of that name.
one_at_a_time() {
    mkdir -p "$root/build"
    (
        if has_command flock; then flock 9; fi
        "${@:2}" 9>&-
    ) 9>"$root/build/.$1.lock"
}

# need PACKAGE...: installs those that are missing, by their names in Debian and Ubuntu.
need() { one_at_a_time packages install_missing "$@"; }

install_missing() {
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
    if [[ ! $(find "$root/build/.lists" -mmin -60 2>/dev/null) ]]; then
        "${apt[@]}" update </dev/null >&2 || echo "Going on with the package lists that are here." >&2
        touch "$root/build/.lists"
    fi
    quietly "${apt[@]}" install -y --no-install-recommends "${missing[@]}"
}

# The system's Clang, with its sanitizers and its fuzzer.
need_clang() {
    need clang
    need "libclang-rt-$(clang -dumpversion | cut -d. -f1)-dev"
}

# need_python REQUIREMENT...: installs tools from PyPI into $python_tools/bin.
python_tools=$root/build-tools
need_python() {
    need python3 python3-venv
    one_at_a_time python install_python_tools "$@"
}

install_python_tools() {
    [[ -x $python_tools/bin/pip ]] || quietly python3 -m venv "$python_tools"
    quietly "$python_tools/bin/pip" install --no-compile "$@"
}

# The Debian archive that apt uses here, unless DEBIAN_MIRROR names one.
debian_mirror() {
    local mirror=${DEBIAN_MIRROR:-}
    # shellcheck disable=SC2016 # apt expands these
    [[ $mirror ]] || mirror=$(apt-get indextargets --no-release-info --format '$(RELEASE) $(REPO_URI)' \
        'Identifier: Packages' 'Component: main' |
        awk '$1 ~ /^(bookworm|trixie|forky|sid|stable|testing|unstable)$/ && !found++ { print $2 }')
    if [[ ! $mirror ]]; then
        echo "apt's sources name no Debian archive; set DEBIAN_MIRROR to one" >&2
        exit 3
    fi
    echo "$mirror"
}

# debian_root SUITE TARGET [MMDEBSTRAP OPTION...]: with the mirror and the proxy that apt uses here.
debian_root() {
    local mirror proxies
    need mmdebstrap debian-archive-keyring
    mirror=$(debian_mirror)
    mapfile -t proxies < <(apt-config dump | grep -i '^Acquire::https\?::Proxy')
    mmdebstrap --mode=unshare "${proxies[@]/#/--aptopt=}" "${@:3}" "$1" "$2" "deb $mirror $1 main" </dev/null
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
    test_packages=(libcmocka-dev python3 gnuplot-nox pari-gp parallel)
    python_packages=(python3 python3-dev python3-pip cython3)
}

cores() { nproc 2>/dev/null || echo 2; }

# build FOLDER "TARGET..." [CMAKE OPTION...]
build() {
    local folder=$1 targets
    read -ra targets <<<"$2"
    shift 2
    if (($# > 0)) || [[ ! -f $folder/Makefile && ! -f $folder/build.ninja ]]; then
        [[ -d $folder/CMakeFiles ]] || echo "Building in $folder" >&2
        quietly cmake -S "$root" -B "$folder" "$@"
    fi
    quietly cmake --build "$folder" --target "${targets[@]}" --parallel "$(cores)"
}

# Builds all of build/. Then build/python, as PYTHONPATH, has the Python
# package and those that it can use, which are fetched during the build.
build_with_python() {
    one_at_a_time extras fetch_python_extras &
    build "$root/build" all -DZCUBES_TESTS=ON -DZCUBES_PYTHON=ON -DPython3_EXECUTABLE="$(command -v python3)"
    wait $!
}

fetch_python_extras() {
    PYTHONPATH=$root/build/python python3 -c 'import numpy, pandas, plotly, tqdm' 2>/dev/null ||
        python3 -m pip install --quiet --no-compile --retries 1 --upgrade --target "$root/build/python" \
            numpy pandas plotly tqdm </dev/null >/dev/null 2>&1 ||
        echo "pip could not fetch NumPy, pandas, Plotly and tqdm, so what needs them is skipped." >&2
}

# For builds that only check: much sooner compiled than at -O3, and sooner yet where little is run.
# shellcheck disable=SC2034
{
    quick_build=(-DZCUBES_STRICT=ON -DCMAKE_BUILD_TYPE=None -DCMAKE_C_FLAGS=-O1)
    quickest_build=(-DZCUBES_STRICT=ON -DCMAKE_BUILD_TYPE=None -DCMAKE_C_FLAGS=-O0 -DZCUBES_PORTABLE=ON)
}

# test_in FOLDER [CTEST OPTION...]. CTest passes a program that skips some of its tests, so those are listed.
test_in() {
    (cd "$1" && ctest --output-on-failure --no-tests=error --timeout 900 --parallel "$(cores)" "${@:2}") || return
    awk '/^[0-9]+\/[0-9]+ Test: / { name = $3 }
        /^\[  SKIPPED \] .*listed below|^OK \(.*skipped=/ { match($0, /[0-9]+( test|\))/); print "Skipped: " substr($0, RSTART) + 0 " of the tests in " name }' \
        "$1/Testing/Temporary/LastTest.log"
}
