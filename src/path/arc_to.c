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
/* Rounding the radii and the chord, and the steps that compare them, leave less than this share
 * between a diameter and the chord that was meant to be it. Taken at its word, such a chord would
 * move the arc by 2^-25 of the radius. */
#define DIAMETER_SLACK (8 * BZR_ROUNDOFF)

static bool has_chord(const bzr_svg_arc *arc)
{
    return arc->chord[0] != 0 || arc->chord[1] != 0;
}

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

bzr_chord_frame bzr_chord_frame_of(const double *start, const bzr_svg_arc *arc)
{
    double larger = bzr_max(fabs(arc->radius_x), fabs(arc->radius_y));
    double a = fabs(arc->radius_x) / larger, b = fabs(arc->radius_y) / larger;
    double cosine = a == b ? 1 : cos(arc->radians), sine = a == b ? 0 : sin(arc->radians);
    double whole[2], half[2];
    for (size_t k = 0; k < 2; k++) {
        whole[k] = has_chord(arc) ? arc->chord[k] : arc->end[k] - start[k];
        half[k] = isfinite(whole[k]) ? whole[k] / 2 : arc->end[k] / 2 - start[k] / 2;
    }
    double x = half[0], y = half[1], unit = 1;
    if (fabs(x) + fabs(y) < TINY_CHORD) {
        x = whole[0] * TINY_SCALE;
        y = whole[1] * TINY_SCALE;
        unit = 0.5 / TINY_SCALE;
    }
    double chord[] = {cosine * x + sine * y, cosine * y - sine * x};
    chord[0] /= chord[0] != 0 ? a : 1; /* the ratio of the radii may have underflowed */
    chord[1] /= chord[1] != 0 ? b : 1;
    /* Radii that cannot span the chord grow until they just do. */
    double length = bzr_norm(chord, 2), radius = bzr_max(larger, length * unit),
           share = length * unit / radius;
    double ex = chord[0] / length * radius, ey = chord[1] / length * radius,
           side = arc->positive ? 1 : -1;
    return (bzr_chord_frame){
        .middle = {start[0] + half[0], start[1] + half[1]},
        .along = {cosine * a * ex - sine * b * ey, sine * a * ex + cosine * b * ey},
        .bulge = {side * (cosine * a * ey + sine * b * ex),
                  side * (sine * a * ey - cosine * b * ex)},
        .sine = share >= 1 - DIAMETER_SLACK ? 1 : share};
}

/* The point at this angle from the arc's middle, moved outwards by a share of the radius. */
static void place(const bzr_chord_frame *f, double half, double angle, double outwards,
                  double *point)
{
    double height = 2 * sin((half + angle) / 2) * sin((half - angle) / 2) + cos(angle) * outwards;
    for (size_t k = 0; k < 2; k++)
        point[k] =
            f->middle[k] + (sin(angle) * (1 + outwards) * f->along[k] + height * f->bulge[k]);
}

bezier_status bzr_draw_arc(bezier_builder *b, bzr_svg_arc arc)
{
    if (!has_chord(&arc) && bzr_same_point(b->point, arc.end))
        return BEZIER_OK;
    if (arc.radius_x == 0 || arc.radius_y == 0)
        return bzr_draw(b, 1, arc.end, NULL);
    bzr_chord_frame f = bzr_chord_frame_of(b->point, &arc);
    double half = arc.large ? BZR_PI - asin(f.sine) : asin(f.sine); /* of the sweep */
    size_t pieces =
        (size_t)bzr_clamp(ceil(half * (4 / BZR_PI) - QUARTER_SLACK), 1, BZR_MOST_ARC_PIECES);
    double step = half / (double)pieces, weight = cos(step), points[BZR_MOST_ARC_PIECES][4];
    for (size_t i = 0; i < pieces; i++) {
        double angle = (2 * (double)i + 1 - (double)pieces) * step;
        place(&f, half, angle, 2 * sin(step / 2) * sin(step / 2) / weight, points[i]);
        if (i + 1 < pieces)
            place(&f, half, angle + step, 0, points[i] + 2);
        else
            memcpy(points[i] + 2, arc.end, sizeof arc.end);
        if (!bzr_all_finite(points[i], 4))
            return FAIL(b->call, BEZIER_ERROR_NOT_FINITE, "an arc overflows");
    }
    for (size_t i = 0; i < pieces; i++)
        TRY(bzr_draw(b, 2, points[i], (double[]){1, weight, 1}));
    return BEZIER_OK;
}
