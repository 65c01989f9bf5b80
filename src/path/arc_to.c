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

typedef struct {
    double middle[2];
    double along[2], bulge[2]; /* the images of two radii of the circle that maps to the ellipse */
    double half;               /* half the angle swept */
} chord_frame;

static chord_frame make_frame(const double *start, bzr_svg_arc arc)
{
    double larger = bzr_max(fabs(arc.radius_x), fabs(arc.radius_y));
    double a = fabs(arc.radius_x) / larger, b = fabs(arc.radius_y) / larger;
    double cosine = a == b ? 1 : cos(arc.radians), sine = a == b ? 0 : sin(arc.radians);
    double dx = arc.end[0] / 2 - start[0] / 2, dy = arc.end[1] / 2 - start[1] / 2;
    double x = dx, y = dy, unit = 1;
    if (fabs(dx) + fabs(dy) < TINY_CHORD) {
        x = (arc.end[0] - start[0]) * TINY_SCALE;
        y = (arc.end[1] - start[1]) * TINY_SCALE;
        unit = 0.5 / TINY_SCALE;
    }
    double chord[] = {cosine * x + sine * y, cosine * y - sine * x};
    chord[0] /= chord[0] != 0 ? a : 1; /* the ratio of the radii may have underflowed */
    chord[1] /= chord[1] != 0 ? b : 1;
    /* Radii that cannot span the chord grow until they just do. */
    double length = bzr_norm(chord, 2), radius = bzr_max(larger, length * unit),
           small = asin(length * unit / radius);
    double ex = chord[0] / length * radius, ey = chord[1] / length * radius,
           side = arc.positive ? 1 : -1;
    return (chord_frame){
        .middle = {start[0] + dx, start[1] + dy},
        .along = {cosine * a * ex - sine * b * ey, sine * a * ex + cosine * b * ey},
        .bulge = {side * (cosine * a * ey + sine * b * ex),
                  side * (sine * a * ey - cosine * b * ex)},
        .half = arc.large ? BZR_PI - small : small};
}

/* The point at this angle from the arc's middle, moved outwards by a share of the radius. */
static void place(const chord_frame *f, double angle, double outwards, double *point)
{
    double height =
        2 * sin((f->half + angle) / 2) * sin((f->half - angle) / 2) + cos(angle) * outwards;
    for (size_t k = 0; k < 2; k++)
        point[k] =
            f->middle[k] + (sin(angle) * (1 + outwards) * f->along[k] + height * f->bulge[k]);
}

bezier_status bzr_draw_arc(bezier_builder *b, bzr_svg_arc arc)
{
    if (bzr_same_point(b->point, arc.end))
        return BEZIER_OK;
    if (arc.radius_x == 0 || arc.radius_y == 0)
        return bzr_draw(b, 1, arc.end, NULL);
    chord_frame f = make_frame(b->point, arc);
    size_t pieces =
        (size_t)bzr_clamp(ceil(f.half * (4 / BZR_PI) - QUARTER_SLACK), 1, BZR_MOST_ARC_PIECES);
    double step = f.half / (double)pieces, weight = cos(step), points[BZR_MOST_ARC_PIECES][4];
    for (size_t i = 0; i < pieces; i++) {
        double angle = (2 * (double)i + 1 - (double)pieces) * step;
        place(&f, angle, 2 * sin(step / 2) * sin(step / 2) / weight, points[i]);
        if (i + 1 < pieces)
            place(&f, angle + step, 0, points[i] + 2);
        else
            memcpy(points[i] + 2, arc.end, sizeof arc.end);
        if (!bzr_all_finite(points[i], 4))
            return FAIL(b->call, BEZIER_ERROR_NOT_FINITE, "an arc overflows");
    }
    for (size_t i = 0; i < pieces; i++)
        TRY(bzr_draw(b, 2, points[i], (double[]){1, weight, 1}));
    return BEZIER_OK;
}
