/* SVG path data, the text of a `d` attribute. parse.c reads it into a builder, and syntax_error.c
 * says what is wrong with it. write.c writes it exactly. write_compact.c writes it short: it finds
 * arcs with arc_pieces.h, gives them numbers with arc_command.h, and spells all commands with
 * pen.h.
 *
 * A *command* is a letter and its numbers. A lower-case one is *relative*: its coordinates count
 * from the present point. A *smooth* one, S or T, takes its first handle from the segment before.
 */
#ifndef BZR_SVG_SVG_H
#define BZR_SVG_SVG_H

#include "decimal/decimal.h"
#include "path/arc_to.h"

BZR_INLINE const char *bzr_skip_space(const char *c, const char *end)
{
    while (c < end && (*c == ' ' || (*c >= '\t' && *c <= '\r' && *c != '\v')))
        c++;
    return c;
}

/* Skips a byte-order mark and spaces at the start of a text. */
BZR_INLINE const char *bzr_skip_preamble(const char *start, const char *end)
{
    bool marked = end - start >= 3 && memcmp(start, "\xef\xbb\xbf", 3) == 0;
    return bzr_skip_space(start + (marked ? 3 : 0), end);
}

#endif
