/* Arcs given by their ends, as rational quadratics of at most a quarter turn.
 *
 * Points are placed from the chord's middle, not from the centre, which for a shallow arc is far
 * away and would cost the digits that matter. */
#include "arc_to.h"

/* Halving a chord shorter than TINY_CHORD could round it, so that is first magnified by TINY_SCALE.
 */
#define TINY_CHORD 0x1p-900
#define TINY_SCALE 0x1p200
/* Of a quarter turn. An arc that rounding has carried just past one takes no further piece. */
#define QUARTER_SLACK 1e-6
/* Rounding the radii and the chord, and the steps that compare them, leave less than this fraction
 * between a diameter and the chord that was meant to be it. Taken at its word, such a chord would
 * move the arc by 2^-25 of the radius. */
#define DIAMETER_SLACK (8 * BZR_ROUNDOFF)

void bzr_rotate_arc(bzr_svg_arc *arc, double degrees)
{
    degrees = fabs(degrees) < 180 ? degrees : fmod(degrees, 180);
    if (fabs(degrees) == 90) {
        double radius_x = arc->radius_x;
        arc->radius_x = arc->radius_y;
        arc->radius_y = radius_x;
        degrees = 0;
    }
    arc->radians = degrees * (BZR_PI / 180);
}

bzr_arc_map bzr_arc_map_of(vec2 start, const bzr_svg_arc *arc)
{
    vec2 radii = vec_abs((vec2){arc->radius_x, arc->radius_y});
    double larger = bzr_max_norm(radii), unit = 1;
    radii /= larger;
    vec2 axis = radii[X] == radii[Y] ? (vec2){1, 0} : (vec2){cos(arc->radians), sin(arc->radians)};
    vec2 whole = bzr_is_zero(arc->chord) ? arc->end - start : arc->chord;
    vec2 half = vec_select(vec_equal(whole * 0, vec_splat(0)), whole / 2, arc->end / 2 - start / 2),
         chord = half;
    if (fabs(half[X]) + fabs(half[Y]) < TINY_CHORD) {
        chord = whole * TINY_SCALE;
        unit = 0.5 / TINY_SCALE;
    }
    chord = bzr_parts(axis, chord);
    /* The ratio of the radii may have underflowed. */
    chord /= vec_select(vec_equal(chord, vec_splat(0)), vec_splat(1), radii);
    /* Radii that cannot span the chord grow until they just do. */
    double length = bzr_hypot(chord), radius = bzr_max(larger, length * unit),
           sine = length * unit / radius;
    vec2 along = chord / length * radius;
    return (bzr_arc_map){.middle = start + half,
                         .along = bzr_rotate(along * radii, axis),
                         .bulge =
                             bzr_rotate(bzr_left(along) * radii, axis) * (arc->positive ? -1 : 1),
                         .sine = sine >= 1 - DIAMETER_SLACK ? 1 : sine};
}

/* The point at this angle from the arc's middle, moved outwards by a fraction of the radius. */
static vec2 place(const bzr_arc_map *f, double half, double angle, double outwards)
{
    double height = 2 * sin((half + angle) / 2) * sin((half - angle) / 2) + cos(angle) * outwards;
    return f->middle + (sin(angle) * (1 + outwards) * f->along + height * f->bulge);
}

bezier_status bzr_draw_arc(bezier_builder *b, bzr_svg_arc arc)
{
    if (bzr_is_zero(arc.chord) && bzr_same_point(b->point, arc.end))
        return BEZIER_OK;
    if (arc.radius_x == 0 || arc.radius_y == 0)
        return bzr_draw_line(b, arc.end);
    bzr_arc_map f = bzr_arc_map_of(b->point, &arc);
    double half = arc.large ? BZR_PI - asin(f.sine) : asin(f.sine); /* of the sweep angle */
    size_t pieces =
        (size_t)bzr_clamp(ceil(half * (4 / BZR_PI) - QUARTER_SLACK), 1, BZR_MOST_ARC_PIECES);
    double step = half / (double)pieces, weight = cos(step);
    vec2 points[BZR_MOST_ARC_PIECES][2];
    for (size_t i = 0; i < pieces; i++) {
        double angle = (2 * (double)i + 1 - (double)pieces) * step;
        points[i][0] = place(&f, half, angle, 2 * sin(step / 2) * sin(step / 2) / weight);
        points[i][1] = i + 1 < pieces ? place(&f, half, angle + step, 0) : arc.end;
        if (!vec_all_finite(points[i][0]) || !vec_all_finite(points[i][1]))
            return FAIL(b->call, BEZIER_ERROR_NOT_FINITE, "an arc overflows");
    }
    for (size_t i = 0; i < pieces; i++)
        TRY(bzr_draw(b, 2, points[i], (double[]){1, weight, 1}));
    return BEZIER_OK;
}
