/* Chooses what fraction of the rest of a branch to try as the next piece. These are only estimates:
 * a poor one costs time or segments, and never accuracy. */
#ifndef BZR_STROKE_STEP_H
#define BZR_STROKE_STEP_H

#include "plane/vector.h"

/* A positive number to the power of so many 32nds, within a few per cent and closer near 1. The
 * bits of a double are nearly its logarithm. */
BZR_INLINE double bzr_rough_power(double x, int64_t thirty_seconds)
{
    const int64_t one = INT64_C(1023) << 52;
    int64_t bits;
    memcpy(&bits, &x, sizeof bits);
    bits = one + (bits - one) / 32 * thirty_seconds;
    memcpy(&x, &bits, sizeof x);
    return x;
}

/* How much to widen a piece whose error is `error`, so that it just meets `limit`. An error goes as
 * the fourth to sixth power of the width, and 7/32 is between those roots. A piece that is exact,
 * or hopeless, tells little: it changes by a factor of 4 at most, and by 2 if it has no bound at
 * all. */
BZR_INLINE double bzr_widening(double error, double limit)
{
    const double aim = 0.875; /* higher fails more often, and lower makes more pieces */
    const double most = 0x1p9;
    return error < INFINITY ? bzr_rough_power(bzr_clamp(aim * limit / error, 1 / most, most), 7)
                            : 0.5;
}

/* The normal swings fastest where the hodograph is short, so the width of a piece goes almost as
 * the hodograph's length. This is the factor for the width after a piece with these hodographs at
 * its ends. */
BZR_INLINE double bzr_trend(vec2 first, vec2 last)
{
    const double most = 16;
    return bzr_rough_power(bzr_clamp(bzr_dot(last, last) / bzr_dot(first, first), 1 / most, most),
                           14);
}

/* The fraction to try for a width. Two halves are surer than a wide piece and a sliver. */
BZR_INLINE double bzr_even_fraction(double width)
{
    return width >= 1 ? 1 : bzr_min(width, 0.5);
}

/* The search for the end of one piece. Beside a very short handle or a near cusp the error follows
 * no power of the width: it is next to nothing until the piece takes in the swing of the normal. So
 * a piece with next to no error is *too brief*, and a better end is sought by bisection. */
typedef struct {
    double fraction;      /* to try */
    double brief, failed; /* the greatest fraction that was too brief, and the least that failed */
    int bisections;
} bzr_step;

#define BZR_NO_FAILURE 2.0
enum { BZR_MOST_BISECTIONS = 48 }; /* enough to close in on a swing as brief as the floor */

BZR_INLINE bzr_step bzr_first_step(double fraction)
{
    return (bzr_step){.fraction = fraction, .failed = BZR_NO_FAILURE};
}

/* The fraction of the limit under which an error is too brief. Higher ones would save a few
 * segments, at the cost of searching on ordinary curves. */
BZR_INLINE double bzr_least_error(const bzr_step *s)
{
    const double to_start_a_search = 1.0 / 64, to_go_on = 1.0 / 8;
    return s->fraction == 1 || s->bisections >= BZR_MOST_BISECTIONS ? 0
           : s->bisections > 0                                      ? to_go_on
                                                                    : to_start_a_search;
}

/* Moves on from a piece that failed, or was too brief. */
BZR_INLINE void bzr_try_again(bzr_step *s, bool too_brief, double widening)
{
    if (too_brief)
        s->brief = s->fraction;
    else
        s->failed = s->fraction;
    if (LIKELY(s->brief == 0)) {
        s->fraction = bzr_even_fraction(s->fraction * widening);
        return;
    }
    /* A mild failure close by is a jump in the bound, and no swing: there is little to gain. */
    const double mild = 0.5, close = 1.25, far = 4;
    bool settled = !too_brief && widening > mild && s->failed < close * s->brief;
    s->bisections = settled ? BZR_MOST_BISECTIONS : s->bisections + 1;
    s->fraction = s->bisections >= BZR_MOST_BISECTIONS ? s->brief
                  : s->failed == BZR_NO_FAILURE        ? 1
                  : s->failed > far * s->brief         ? sqrt(s->brief * s->failed)
                                                       : (s->brief + s->failed) / 2;
}

#endif
