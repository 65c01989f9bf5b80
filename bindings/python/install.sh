# shellcheck shell=sh
# Sourced from the top of the checkout by the Python scripts, after scripts/packages.sh.

need_for_python() {
    need_to_build python3 python3-numpy python3-pip python3-setuptools python3-venv python3-wheel "$@"
}

# enter_venv sdist|wheel|git: installs the package by that route in a throwaway environment, and
# leaves the checkout for it. Then `python` is the environment's, and $checkout is the way back.
enter_venv() {
    checkout=$PWD
    scratch=$(mktemp -d)
    trap 'rm -rf "$scratch"' EXIT
    trap 'exit 1' HUP INT TERM
    cd "$scratch" || return
    unset PYTHONPATH
    export PYTHONDONTWRITEBYTECODE=1 PIP_DISABLE_PIP_VERSION_CHECK=1 PIP_NO_CACHE_DIR=1
    # Debian's packages serve only Debian's Python, which may not be the first on the path.
    "${PYTHON:-$(PATH=/usr/bin:$PATH command -v python3)}" -m venv --system-site-packages venv
    PATH=$scratch/venv/bin:$PATH
    case $1 in
    git)
        python -m pip install --no-index --no-build-isolation \
            "git+file://$checkout#subdirectory=bindings/python"
        return
        ;;
    sdist)
        python -m build --sdist --no-isolation --outdir . "$checkout/bindings/python" >/dev/null
        set -- libbezier-*.tar.gz
        ;;
    wheel)
        set -- "$checkout/bindings/python"
        ;;
    esac
    python -m pip wheel --no-index --no-build-isolation --no-deps "$1"
    python -m pip install --no-index --no-deps --ignore-installed libbezier-*.whl
}
