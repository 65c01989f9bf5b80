# shellcheck shell=sh
# Sourced by the other scripts.

# need PACKAGE...: on Debian and its relatives, installs those that are missing and says so.
# Elsewhere it names them and lets the build find out.
need() {
    if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
        echo "This needs your system's equivalents of these Debian packages: $*" >&2
        return
    fi
    missing=
    for package in "$@"; do
        dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed ||
            missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    echo "Installing missing packages:$missing" >&2
    as_root=
    if [ "$(id -u)" != 0 ]; then
        if ! command -v sudo >/dev/null; then
            echo "That takes root, and there is no sudo. As root, run: apt-get install$missing" >&2
            return 1
        fi
        as_root=sudo
    fi
    $as_root apt-get update -qq >&2
    # shellcheck disable=SC2086 # one word for each package
    $as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq -y --no-install-recommends $missing >&2
}

need_to_build() {
    need cmake make gcc libc6-dev "$@"
}

need_to_test() {
    need_to_build g++ pkgconf check libgmp-dev "$@"
}

need_for_wasm() {
    need_to_build clang lld llvm wasi-libc libclang-rt-dev-wasm32
}

need_node() {
    command -v npm >/dev/null || need nodejs npm
}

# The linter, the type checker and the browser's driver, unless they are as new as their lock file.
need_js_tools() {
    need_node
    [ -n "$(find bindings/js/node_modules/.package-lock.json -newer bindings/js/package-lock.json \
        2>/dev/null)" ] || (cd bindings/js && npm ci --no-audit --no-fund --ignore-scripts) >&2
}

need_to_bench() {
    command -v rustc >/dev/null || set -- rustc "$@"
    need_to_build g++ pkgconf librust-kurbo-dev lib2geom-dev libfreetype-dev fonts-texgyre \
        adwaita-icon-theme librust-tiny-skia-path-dev "$@"
}

processors() {
    getconf _NPROCESSORS_ONLN
}

# The project's version, from its root.
version() {
    sed -n 's/^project(bezier VERSION \([0-9.]*\).*/\1/p' CMakeLists.txt
}

# The back ends that Linux says this processor can run, with the best last.
present_backends() {
    echo baseline
    ! grep -qsw avx2 /proc/cpuinfo || echo avx2
    ! grep -sw avx512f /proc/cpuinfo | grep -w avx512dq | grep -qw avx512vl || echo avx512
    ! grep -qsw asimd /proc/cpuinfo || echo neon
}
