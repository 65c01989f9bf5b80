#!/bin/sh
# scripts/generate-interface.py, on a header of this test's own. .ci/run runs this and CTest does
# not, so that the library's tests need no Python.
SOURCE=$(cd "$(dirname "$0")/.." && pwd)
# shellcheck source=tests/support/script.sh
. "$SOURCE/tests/support/script.sh"

header=include/bezier/chains.h
map=src/bezier.map
table=bindings/python/src/libbezier/_signatures.py
mkdir -p scripts "${header%/*}" "${map%/*}" "${table%/*}"
cp "$SOURCE/scripts/generate-interface.py" scripts
generate=scripts/generate-interface.py

cat >good.h <<'END'
/** Neither this BEZIER_API nor the next starts a declaration. */
#define BEZIER_API
typedef enum bezier_status { BEZIER_OK } bezier_status;
typedef enum bezier_side { BEZIER_LEFT } bezier_side;
typedef struct bezier_chain bezier_chain;
typedef struct bezier_link bezier_link;
struct bezier_link { double t; };
/** @since 1.10 */
BEZIER_API const double *bezier_points(const bezier_chain *chain, bezier_link *link);
/** Joins; see bezier_free().
 * @since 1.2 */
BEZIER_API bezier_status bezier_join(size_t count, const bezier_chain *const *chains,
                                     const size_t *ends, /* or NULL; */ bezier_side side,
                                     double gap, int32_t closed, bezier_chain **out);
/** @since 1.0 */
BEZIER_API const char *bezier_name(const char *text, char *copy, uint8_t *flags);
/** @since 1.0 */
BEZIER_API void bezier_free(bezier_chain *chain);
/** @since 1.2 */
BEZIER_API uint32_t bezier_count(void);
END
cp good.h $header
$generate
$generate --check
same "the map" "$(sed 1d $map | xargs)" "BEZIER_1.0 { global: bezier_free; bezier_name; local: *; }; \
BEZIER_1.2 { global: bezier_count; bezier_join; } BEZIER_1.0; \
BEZIER_1.10 { global: bezier_points; } BEZIER_1.2;"
same "the table" "$(sed 1,4d $table | xargs)" \
    "SIGNATURES = { count: u:, free: v:h, join: s:zppidip, name: t:tpp, points: h:hp, }"
same "what Windows would export" "$(grep -o 'bezier_[a-z0-9_]*' $map | xargs)" \
    "bezier_free bezier_name bezier_count bezier_join bezier_points"

# refused FILE EDIT MESSAGE [OPTION]: after that edit the script fails, says so, and writes nothing.
refused() {
    cp "$1" saved
    sed "$2" saved >"$1"
    before=$(cat $map $table)
    if $generate ${4:+"$4"} >log 2>&1; then fail "accepted $1 after $2"; fi
    grep -qF -- "$3" log || fail "after $2, no '$3' in: $(cat log)"
    same "the outputs after $2" "$(cat $map $table)" "$before"
    mv saved "$1"
}

refused $map '/bezier_free/d' '+    bezier_free;' --check
refused $table 's/v:h/v:p/' '+    "free": "v:h",' --check
refused $header 's/double gap/size_t gap/' '+    "join": "s:zppizip",' --check
refused $header 's/1\.10/1.3/' '+BEZIER_1.3 {' --check

refused $header 's/@since 1\.10//' "bezier_points: its comment needs one '@since" --check
refused $header 's/1\.10/1.2.1/' "bezier_points: its comment needs one '@since"
# The comment of the call before, or of a type in between, is not this call's.
refused $header '/^\/\*\* @since 1\.2/d' "bezier_count: its comment needs one '@since"
refused $header 's/1\.10 \*\//& enum { A };/' "bezier_points: its comment needs one '@since"
refused $header 's/double gap/float gap/' "bezier_join: no rule for passing the type 'float'"
refused $header 's/link \*link/link link/' "bezier_points: no rule for passing the type 'bezier_link'"
refused $header '/^typedef struct bezier_chain/d' "bezier_points: no rule for passing the type"
refused $header 's/double gap/double gap[2]/' "bezier_join: cannot read 'double gap[2]'"
refused $header 's/double gap/void (*gap)(void)/' "bezier_join: cannot read it"
refused $header 's/bezier_count/bezier_free/' "bezier_free: it is declared twice"
