/* Writing commands in the fewest bytes: absolute or relative, as H, V, S or T where those say the
 * same, and without the letters, spaces and zeros that the grammar can spare.
 *
 * Each point is rounded where it lies, and a relative coordinate is the exact difference of two
 * such decimals. So rounding never adds up along a contour. */
#ifndef BZR_SVG_PEN_H
#define BZR_SVG_PEN_H

#include "arc_command.h"
#include "output.h"

/* What the text so far lets the next command leave out. */
typedef struct {
    char implied;     /* the letter that further numbers would repeat, or 0 */
    bool after_digit; /* a digit would join the last number */
    bool after_point; /* but a point would not, since that number has one */
} bzr_text_end;

typedef struct {
    bzr_output out;
    int decimals;
    bzr_text_end text_end;
    /* As in the reader. */
    bzr_short_decimal point[2], handle[2], first[2];
    size_t smooth_degree;
} bzr_pen;

void bzr_pen_round(const bzr_pen *pen, vec2 point, bzr_short_decimal *rounded);

void bzr_pen_move(bzr_pen *pen, vec2 point);

/* For a line, or a polynomial quadratic or cubic, as if it started at the present point. */
void bzr_pen_draw(bzr_pen *pen, const bezier_curve *curve);

void bzr_pen_arc(bzr_pen *pen, const bzr_arc_command *arc, const bzr_short_decimal *end);

void bzr_pen_close(bzr_pen *pen);

#endif
