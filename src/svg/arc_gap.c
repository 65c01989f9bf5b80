/* A bound on the Fréchet distance between an arc and a chain of rational curves.
 *
 * A place on the arc is named by its *slope*, the tangent of half its angle from the arc's middle.
 * In that parameter the arc is a rational quadratic, and so is its stretch between any two slopes.
 * Each curve is paired with the stretch beside it. Their difference is a rational curve, whose
 * control points bound it, and where that bound is too wide both are halved. */
#include "arc_gap.h"

/* A quadratic on the arc passes at once. A higher degree keeps another pace, and the gap that this
 * makes falls eightfold with each halving: so many reach the floor. */
enum { MOST_HALVINGS = 14 };

/* The arc, from the middle of its chord and in units of the pieces' magnitude. */
typedef struct {
    vec2 along, bulge;
    double sine, cosine; /* of half the sweep */
    double end_slope;    /* the start's is its negative */
} local_arc;

/* The slope in [low, high] that is about nearest to a point. Any choice is sound, and a poor one
 * only widens the bound. The point is mapped to the plane of the unit circle, and steps towards
 * that along what is the normal in its own plane: the circle's radius would slide it along a narrow
 * ellipse. */
static double slope_beside(const local_arc *arc, vec2 point, double low, double high)
{
    double area = bzr_cross(arc->along, arc->bulge);
    vec2 to_x = -bzr_left(arc->bulge) / area, to_y = bzr_left(arc->along) / area;
    double x = bzr_dot(to_x, point), height = bzr_dot(to_y, point), y = height + arc->cosine;
    double excess =
        (x - arc->sine) * (x + arc->sine) + height * (y + arc->cosine); /* x^2 + y^2 - 1 */
    vec2 normal = x * to_x + y * to_y;
    double step = excess / (2 * bzr_dot(normal, normal));
    x -= step * bzr_dot(to_x, normal);
    y -= step * bzr_dot(to_y, normal);
    double radius = sqrt(x * x + y * y);
    return bzr_clamp(y > 0 ? x / (radius + y) : (radius - y) / x, low, high);
}

/* The stretch of the arc that is at three slopes when its parameter is 0, 1/2 and 1. Its control
 * points are blossoms. Heights count from the chord, so a shallow arc loses no digits. */
static bzr_homogeneous stretch_of(const local_arc *arc, double low, double middle, double high,
                                  bzr_arc_buffer *buffer)
{
    bool paced = low < middle && middle < high;
    double pace = paced ? (middle - low) / (high - middle) : 1, weight = 1;
    double end_square = arc->end_slope * arc->end_slope;
    for (size_t i = 0; i <= 2; i++) {
        double s = i < 2 ? low : high, t = i < 1 ? low : high;
        double height = 2 * (end_square - s * t) / (1 + end_square);
        buffer->points[i] = weight * ((s + t) * arc->along + height * arc->bulge);
        buffer->weights[i] = weight * (1 + s * t);
        weight *= pace;
    }
    return (bzr_homogeneous){2, buffer->points, buffer->weights};
}

/* At equal parameters. False for a NaN, and for a middle weight that is not positive, which a
 * stretch of half a turn may have. */
static bool is_within(const bzr_homogeneous *curve, const bzr_homogeneous *stretch, double distance)
{
    vec2 gap[BZR_MOST_ARC_DEGREE + 3];
    for (size_t i = 0, degree = bzr_difference(curve, stretch, gap); i <= degree; i++)
        if (!(bzr_length_of(gap[i]) <= distance))
            return false;
    return stretch->weights[1] > 0;
}

/* A curve that is still to be checked, from where the last one ended up to the slope `high`. */
typedef struct {
    bzr_arc_buffer curve;
    double high;
    int halvings;
} pairing;

static bool follows(const local_arc *arc, size_t degree, pairing whole, double low, double distance)
{
    pairing waiting[MOST_HALVINGS + 1];
    waiting[0] = whole;
    for (size_t count = 1; count > 0;) {
        pairing *top = &waiting[count - 1];
        bzr_arc_buffer buffer;
        bzr_homogeneous curve = {degree, top->curve.points, top->curve.weights};
        double middle = slope_beside(arc, bzr_place_at(&curve, 0.5).point, low, top->high);
        bzr_homogeneous stretch = stretch_of(arc, low, middle, top->high, &buffer);
        if (is_within(&curve, &stretch, distance)) {
            low = top->high;
            count--;
        } else if (top->halvings < MOST_HALVINGS) {
            pairing *first = &waiting[count++];
            bzr_halve_vectors(degree, curve.points, first->curve.points);
            bzr_halve(degree, curve.weights, first->curve.weights);
            first->high = middle;
            first->halvings = ++top->halvings;
        } else {
            return false;
        }
    }
    return true;
}

/* Whether a reader can place the control points, which are within a few radii of the chord. */
static bool is_in_range(const bzr_arc_map *map)
{
    return isfinite(4 * (bzr_hypot(map->middle) + bzr_hypot(map->along) + bzr_hypot(map->bulge)));
}

bool bzr_arc_is_within(vec2 start, const bzr_svg_arc *arc, const bzr_arc_piece *pieces,
                       size_t count, double distance)
{
    bzr_arc_map map = bzr_arc_map_of(start, arc);
    if (!is_in_range(&map))
        return false;
    double cosine = sqrt((1 - map.sine) * (1 + map.sine)), magnitude = 0;
    for (size_t i = 0; i < count; i++)
        magnitude = bzr_max(magnitude, bzr_magnitude(pieces[i].segment));
    bzr_frame frame = bzr_drawing_frame(magnitude);
    frame.origin = map.middle;
    local_arc local = {.along = bzr_local_vector(&frame, map.along),
                       .bulge = bzr_local_vector(&frame, map.bulge),
                       .sine = map.sine,
                       .cosine = arc->large ? -cosine : cosine,
                       .end_slope = arc->large ? (1 + cosine) / map.sine : map.sine / (1 + cosine)};
    /* What the limit keeps back covers the reader's rounding too. */
    double limit = bzr_local_limit(&frame, distance, bzr_point_floor(magnitude)),
           low = -local.end_slope;
    for (size_t i = 0; i < count; i++) {
        pairing whole = {.high = local.end_slope};
        bzr_homogeneous curve = bzr_arc_piece_in(&pieces[i], &frame, &whole.curve);
        if (i + 1 < count)
            whole.high =
                slope_beside(&local, bzr_control_point(curve, curve.degree), low, local.end_slope);
        if (!follows(&local, curve.degree, whole, low, limit))
            return false;
        low = whole.high;
    }
    return true;
}
