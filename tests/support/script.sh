# shellcheck shell=sh
# Sourced by the script tests, which run in a folder of their own.
# CTest sets SOURCE, BUILD, CMAKE, CC and CFLAGS.
set -eu
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

fail() {
    echo "$*" >&2
    exit 1
}

# same WHAT GOT WANTED
same() {
    [ "$2" = "$3" ] || fail "$1: got '$2', not '$3'"
}
