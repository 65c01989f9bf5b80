#include "singularities.h"

/* A root further from 0 than 4, whose square this is, lies outside every panel's ellipse. */
#define FAR_SQUARE 16
/* Moving a root onto the real line changes the length by its distance squared, times a logarithm
 * and the velocity's size. This leaves room for those. */
#define REAL_ENOUGH 0x1p-14

/* Notes the root top / bottom, unless it is too far away to matter. One all but on the real line is
 * put on it: the speed is analytic on each side of that, and moves by less than `fraction`. */
BZR_INLINE void note_root(vec top, vec bottom, double fraction, bzr_singularities *s)
{
    double square = bottom[0] * bottom[0] + bottom[1] * bottom[1];
    if (!(top[0] * top[0] + top[1] * top[1] < FAR_SQUARE * square))
        return;
    vec root = bzr_times_conjugate(top, bottom) / square;
    s->real[s->count] = root[0];
    s->imaginary[s->count++] = root[1] * root[1] <= fraction * REAL_ENOUGH ? 0 : root[1];
}

void bzr_note_roots(vec a, vec b, vec c, double fraction, bzr_singularities *s)
{
    const vec mirror = {1, -1};
    vec d = bzr_times_conjugate(b, b * mirror) - bzr_times_conjugate(a, c * mirror);
    double large = sqrt((sqrt(d[0] * d[0] + d[1] * d[1]) + fabs(d[0])) / 2);
    double small = large > 0 ? d[1] / (2 * large) : 0;
    vec root = d[0] >= 0 ? (vec){large, small} : (vec){small, large};
    vec q = -(b + copysign(1, b[0] * root[0] + b[1] * root[1]) * root);
    note_root(q, a, fraction, s);
    note_root(c, q, fraction, s);
}
