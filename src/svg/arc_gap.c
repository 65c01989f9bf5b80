/* A bound on the Fréchet distance between an arc and a chain of rational curves.
 *
 * A place on the arc is named by its *slope*, the tangent of half its angle from the arc's middle.
 * In that parameter the arc is a rational quadratic, and so is its stretch between any two slopes.
 * Each curve is paired with the stretch beside it. Their difference is a rational curve, whose
 * control points bound it, and where that bound is too wide both are halved. */
#include "arc_gap.h"

#include "core/homogeneous.h"

/* A quadratic on the arc passes at once. A higher degree keeps another pace, and the gap that this
 * makes falls eightfold with each halving: so many reach the floor. */
enum { MOST_HALVINGS = 14 };

/* The arc, from the middle of its chord and in units of the pieces' magnitude. */
typedef struct {
    double along[2], bulge[2];
    double sine, cosine; /* of half the sweep */
    double end_slope;    /* the start's is its negative */
} local_arc;

static double dot_product(const double *u, const double *v)
{
    return u[0] * v[0] + u[1] * v[1];
}

/* The slope in [low, high] that is about nearest to a point. Any choice is sound, and a poor one
 * only widens the bound. The point is mapped to the plane of the unit circle, and steps towards
 * that along what is the normal in its own plane: the circle's radius would slide it along a narrow
 * ellipse. */
static double slope_beside(const local_arc *arc, const double *point, double low, double high)
{
    double area = bzr_cross_product(arc->along, arc->bulge);
    double to_x[] = {arc->bulge[1] / area, -arc->bulge[0] / area},
           to_y[] = {-arc->along[1] / area, arc->along[0] / area};
    double x = dot_product(to_x, point), height = dot_product(to_y, point),
           y = height + arc->cosine;
    double excess =
        (x - arc->sine) * (x + arc->sine) + height * (y + arc->cosine); /* x^2 + y^2 - 1 */
    double normal[] = {x * to_x[0] + y * to_y[0], x * to_x[1] + y * to_y[1]};
    double step = excess / (2 * dot_product(normal, normal));
    x -= step * dot_product(to_x, normal);
    y -= step * dot_product(to_y, normal);
    double radius = sqrt(x * x + y * y);
    return bzr_clamp(y > 0 ? x / (radius + y) : (radius - y) / x, low, high);
}

/* The stretch of the arc that is at three slopes when its parameter is 0, 1/2 and 1. Its control
 * points are blossoms. Heights count from the chord, so a shallow arc loses no digits. */
static bzr_lifted stretch_of(const local_arc *arc, double low, double middle, double high)
{
    bool paced = low < middle && middle < high;
    double pace = paced ? (middle - low) / (high - middle) : 1, weight = 1;
    double end_square = arc->end_slope * arc->end_slope;
    bzr_lifted stretch = {.degree = 2};
    for (size_t i = 0; i <= 2; i++) {
        double s = i < 2 ? low : high, t = i < 1 ? low : high;
        double height = 2 * (end_square - s * t) / (1 + end_square);
        for (size_t k = 0; k < 2; k++)
            stretch.c[k][i] = weight * ((s + t) * arc->along[k] + height * arc->bulge[k]);
        stretch.c[2][i] = weight * (1 + s * t);
        weight *= pace;
    }
    return stretch;
}

/* At equal parameters. False for a NaN, and for a weight that is not positive, which a stretch of
 * half a turn may give. */
static bool is_within(const bzr_lifted *curve, const bzr_lifted *stretch, double distance)
{
    enum { ROOM = BZR_MOST_ARC_DEGREE + 3 };
    size_t n = curve->degree;
    double ours[2][ROOM], theirs[2][ROOM], weights[ROOM];
    bzr_multiply(n, curve->c[2], 2, stretch->c[2], weights);
    for (size_t k = 0; k < 2; k++) {
        bzr_multiply(n, curve->c[k], 2, stretch->c[2], ours[k]);
        bzr_multiply(n, curve->c[2], 2, stretch->c[k], theirs[k]);
    }
    for (size_t i = 0; i <= n + 2; i++) {
        double gap[] = {(ours[0][i] - theirs[0][i]) / weights[i],
                        (ours[1][i] - theirs[1][i]) / weights[i]};
        if (!(weights[i] > 0 && sqrt(dot_product(gap, gap)) <= distance))
            return false;
    }
    return stretch->c[2][1] > 0;
}

/* A curve that is still to be checked, from where the last one ended up to the slope `high`. */
typedef struct {
    bzr_lifted curve;
    double high;
    int halvings;
} pairing;

static bool follows(const local_arc *arc, bzr_lifted curve, double low, double high,
                    double distance)
{
    pairing waiting[MOST_HALVINGS + 1];
    waiting[0] = (pairing){.curve = curve, .high = high};
    for (size_t count = 1; count > 0;) {
        pairing *top = &waiting[count - 1];
        bzr_lifted second = top->curve, first = bzr_halve_lifted(&second);
        double point[2];
        bzr_lifted_point(&second, 0, point);
        double middle = slope_beside(arc, point, low, top->high);
        bzr_lifted stretch = stretch_of(arc, low, middle, top->high);
        if (is_within(&top->curve, &stretch, distance)) {
            low = top->high;
            count--;
        } else if (top->halvings < MOST_HALVINGS) {
            top->curve = second;
            top->halvings++;
            waiting[count++] = (pairing){.curve = first, .high = middle, .halvings = top->halvings};
        } else {
            return false;
        }
    }
    return true;
}

/* Whether a reader can place the control points, which are within a few radii of the chord. */
static bool is_in_range(const bzr_chord_frame *f)
{
    double reach = bzr_norm(f->middle, 2) + bzr_norm(f->along, 2) + bzr_norm(f->bulge, 2);
    return isfinite(4 * reach);
}

bool bzr_arc_is_within(const double *start, const bzr_svg_arc *arc, const bzr_arc_piece *pieces,
                       size_t count, double distance)
{
    bzr_chord_frame f = bzr_chord_frame_of(start, arc);
    if (!is_in_range(&f))
        return false;
    double cosine = sqrt((1 - f.sine) * (1 + f.sine)), magnitude = 0;
    for (size_t i = 0; i < count; i++)
        magnitude = bzr_max(magnitude, bzr_magnitude(pieces[i].segment));
    double scale = bzr_axis_frame_for(magnitude).scale;
    local_arc local = {.along = {f.along[0] * scale, f.along[1] * scale},
                       .bulge = {f.bulge[0] * scale, f.bulge[1] * scale},
                       .sine = f.sine,
                       .cosine = arc->large ? -cosine : cosine,
                       .end_slope = arc->large ? (1 + cosine) / f.sine : f.sine / (1 + cosine)};
    /* Half the floor covers the rounding here, and in the reader. */
    distance = (distance - bzr_point_floor(magnitude) / 2) * scale;
    double low = -local.end_slope;
    for (size_t i = 0; i < count; i++) {
        bzr_lifted curve = bzr_lift_arc_piece(&pieces[i], f.middle, scale);
        double end[2];
        bzr_lifted_point(&curve, curve.degree, end);
        double high =
            i + 1 < count ? slope_beside(&local, end, low, local.end_slope) : local.end_slope;
        if (!follows(&local, curve, low, high, distance))
            return false;
        low = high;
    }
    return true;
}
