#include "monotone.h"

#include "measure/roots.h"
#include "plane/turning.h"

bzr_fat_piece bzr_fatten(const bzr_monotone *cut, size_t index)
{
    bzr_piece piece = bzr_piece_of(cut, index);
    bzr_segment_buffer buffer;
    bzr_homogeneous whole = bzr_copy_of(cut->curve, buffer.points, buffer.weights);
    bzr_controls c = bzr_dehomogenise(bzr_cut(whole, piece.from.t, piece.to.t));
    return (bzr_fat_piece){piece, bzr_fat_line_of(c, piece.from.point, bzr_chord_of(&piece))};
}

/* A monotone piece never passes the ends of its chord, so its fat line makes a rectangle. b's lies
 * clear of a's fat line if b's chord does, once that is widened by what b's width adds across it.
 */
BZR_INLINE bool keeps_clear(const bzr_fat_piece *a, const bzr_fat_piece *b, double radius)
{
    double lean = bzr_step_to_nearest(bzr_chord_of(&a->piece), bzr_chord_of(&b->piece));
    double one = lean * b->fat_line.low, other = lean * b->fat_line.high;
    bzr_fat_line wider = {a->fat_line.low - bzr_max(one, other),
                          a->fat_line.high - bzr_min(one, other)};
    return bzr_side_of(&a->piece, wider, b->piece.from, 2 * radius) *
               bzr_side_of(&a->piece, wider, b->piece.to, 2 * radius) >
           0;
}

bool bzr_fat_lines_part(const bzr_fat_piece *a, const bzr_fat_piece *b, double radius)
{
    return keeps_clear(a, b, radius) || keeps_clear(b, a, radius);
}

void bzr_cut_monotone(const bezier_curve *curve, const bzr_frame *frame, bzr_monotone *cut)
{
    bzr_controls c =
        bzr_localise(bzr_controls_of(curve), frame, cut->buffer.points, cut->buffer.weights);
    double turns[2 * bzr_velocity_degree(&c) + 4];
    size_t count = bzr_turning_points(&c, turns), breaks = 1;
    bzr_place last = {1, c.points[c.degree]};
    cut->breaks[0] = (bzr_place){0, c.points[0]};
    cut->curve = bzr_homogenise(c, c.points);
    for (size_t i = 0; i < count; i++)
        if (turns[i] > cut->breaks[breaks - 1].t && turns[i] < 1)
            cut->breaks[breaks++] = bzr_place_at(&cut->curve, turns[i]);
    cut->breaks[breaks] = last;
    cut->pieces = breaks;
}

bzr_place bzr_facing(const bzr_piece *piece, bzr_place p, double diagonal)
{
    bool forwards = piece->from.t <= piece->to.t;
    bzr_place low = forwards ? piece->from : piece->to, high = forwards ? piece->to : piece->from;
    double wanted = bzr_along(p.point, diagonal), before = bzr_along(low.point, diagonal) - wanted,
           after = bzr_along(high.point, diagonal) - wanted;
    if (!((before < 0 && after > 0) || (before > 0 && after < 0)))
        return fabs(before) <= fabs(after) ? low : high;
    bzr_homogeneous h = *piece->curve;
    double c[h.degree + 1], guess = low.t + (high.t - low.t) * (before / (before - after));
    for (size_t i = 0; i <= h.degree; i++)
        c[i] = bzr_along(h.points[i], diagonal) - wanted * bzr_weight_at(h, i);
    return bzr_place_at(piece->curve,
                        bzr_root_between(h.degree, c, low.t, high.t, before < 0, guess));
}

static bool straddles(bzr_place p, double sign, bzr_place one, bzr_place other)
{
    return (sign * (p.point[X] - one.point[X]) >= 0) != (sign * (p.point[X] - other.point[X]) >= 0);
}

/* Whether a - b crosses the +y axis an odd number of times as one curve runs over `part` and the
 * other rests at p. */
static bool crosses_ray(bzr_place p, bool p_on_a, const bzr_fat_piece *fat, const bzr_piece *part)
{
    const bzr_piece *whole = &fat->piece;
    double sign = p_on_a ? 1 : -1;
    if (!bzr_box_is_near(whole, p, BZR_PLACE_ROUNDING))
        return straddles(p, sign, part->from, part->to) &&
               sign * (p.point[Y] - whole->from.point[Y]) > 0;
    int side = bzr_side_of(whole, fat->fat_line, p, 0);
    if (side != 0)
        return straddles(p, sign, part->from, part->to) &&
               sign * side * (whole->to.point[X] - whole->from.point[X]) > 0;

    /* Close by, x may be all rounding. But on each side of the whole piece's nearest place the sign
     * of `along` is sure, and gives that of y where x is 0. So any parts of a piece count alike. */
    double diagonal = bzr_diagonal(whole);
    bzr_place low = part->from.t <= part->to.t ? part->from : part->to;
    bzr_place high = part->from.t <= part->to.t ? part->to : part->from;
    bzr_place nearest = bzr_facing(whole, p, diagonal);
    nearest = nearest.t <= low.t ? low : nearest.t >= high.t ? high : nearest;
    bool above_before =
        sign * diagonal * (bzr_along(p.point, diagonal) - bzr_along(whole->from.point, diagonal)) >
        0;
    bool above_after =
        sign * diagonal * (bzr_along(p.point, diagonal) - bzr_along(whole->to.point, diagonal)) > 0;
    return (above_before && straddles(p, sign, low, nearest)) !=
           (above_after && straddles(p, sign, nearest, high));
}

/* The vector a - b vanishes at a crossing, so its winding around the cell's four sides counts them,
 * with signs. The parity of that is how often it passes a ray. Where rounding decides one side, the
 * next cell counts the same, so the sum over a component of contact is right. */
bool bzr_cross_oddly(const bzr_fat_piece *whole_a, const bzr_piece *a, const bzr_fat_piece *whole_b,
                     const bzr_piece *b)
{
    return crosses_ray(a->from, true, whole_b, b) ^ crosses_ray(a->to, true, whole_b, b) ^
           crosses_ray(b->from, false, whole_a, a) ^ crosses_ray(b->to, false, whole_a, a);
}
