/* Approximation by cubics or quadratics. Each piece matches the curve's points and velocities at
 * its ends, so tangents are continuous wherever the curve's are; its error has a guaranteed bound.
 */
#include "approximate.h"

#include "algebra/algebra.h"
#include "builder.h"
#include "core/homogeneous.h"
#include "kernels/formulas/bernstein.h"

/* Of the chord: the least handle. It is long enough to keep its direction through rounding, and
 * short enough to cost no accuracy where the curve stops. */
#define LEAST_HANDLE 0x1p-10
/* The next step aims a little under the width that the last error foretells, so that most tries
 * pass, and changes by no more than these factors, since that error may have been a fluke. */
#define STEP_AIM 0.95
#define LEAST_STEP_CHANGE 0.25
#define MOST_STEP_CHANGE 2

/* The largest distance from 0 of the control points of a plane rational curve's four quarters. The
 * first of those holds the whole curve at the start. */
BZR_INLINE double hull_radius(size_t degree, double quarters[4][3][degree + 1])
{
    double square = 0;
    for (size_t k = 0; k < 3; k++) {
        bzr_halve(degree, quarters[0][k], quarters[2][k]);
        bzr_halve(degree, quarters[0][k], quarters[1][k]);
        bzr_halve(degree, quarters[2][k], quarters[3][k]);
    }
    for (size_t part = 0; part < 4; part++)
        for (size_t i = 0; i <= degree; i++) {
            double x = quarters[part][0][i], y = quarters[part][1][i], w = quarters[part][2][i];
            square = bzr_max(square, (x * x + y * y) / (w * w));
        }
    return sqrt(square);
}

/* Bounds the distance, at equal parameters, between a piece of a curve and a polynomial. */
static double distance_bound(const bezier_curve *curve, double from, double to, size_t m,
                             const double *fit)
{
    size_t n = curve->degree;
    bzr_frame frame = bzr_frame_for(bzr_magnitude(curve));
    double weights[n + 1], w[n + 1];
    double gap[4][3][n + m + 1], values[m + 1], product[n + m + 1];
    bzr_lift_weights(curve, weights);
    bzr_lift_piece_weights(n, weights, from, to, w);
    memcpy(gap[0][2], w, sizeof w);
    bzr_raise(n, gap[0][2], n + m);
    for (size_t k = 0; k < 2; k++) {
        double *c = gap[0][k];
        bzr_lift_piece(curve, n, k, frame, weights, from, to, c);
        bzr_raise(n, c, n + m);
        for (size_t i = 0; i <= m; i++)
            values[i] = fit[2 * i + k] * frame.scale;
        bzr_multiply(n, w, m, values, product);
        for (size_t i = 0; i <= n + m; i++)
            c[i] -= product[i];
    }
    /* An arc against a cubic is worth unrolling. */
    return (n + m == 5 ? hull_radius(5, gap) : hull_radius(n + m, gap)) * frame.unit;
}

/* A point, and the handle's offset for each unit of the parameter. */
typedef struct {
    double t, motion[4];
} station;

/* Where the curve stops, a short handle along its tangent keeps the direction. */
static void place_handle(const bezier_curve *curve, station s, double reach, double chord,
                         double *handle)
{
    double offset[] = {s.motion[2] * reach, s.motion[3] * reach}, least = chord * LEAST_HANDLE,
           unit[2];
    if (bzr_norm(offset, 2) < least && bezier_curve_tangent(curve, s.t, unit) == BEZIER_OK &&
        (reach > 0 || s.t == 1 || s.motion[2] != 0 || s.motion[3] != 0))
        for (size_t k = 0; k < 2; k++)
            offset[k] = unit[k] * copysign(least, reach);
    for (size_t k = 0; k < 2; k++)
        handle[k] = s.motion[k] + offset[k];
}

/* Writes one cubic, or two quadratics that meet between their handles, and returns the error. */
static double fit_piece(const bezier_curve *curve, size_t degree, station a, station b, double *p)
{
    double reach = (b.t - a.t) / (degree == 3 ? 3 : 4), chord = bzr_distance(a.motion, b.motion, 2);
    double *last = p + (degree == 3 ? 6 : 8), middle = (a.t + b.t) / 2;
    memcpy(p, a.motion, 2 * sizeof(double));
    memcpy(last, b.motion, 2 * sizeof(double));
    place_handle(curve, a, reach, chord, p + 2);
    place_handle(curve, b, -reach, chord, last - 2);
    if (!bzr_all_finite(p + 2, 2) || !bzr_all_finite(last - 2, 2))
        return INFINITY;
    if (degree == 3)
        return distance_bound(curve, a.t, b.t, 3, p);
    for (size_t k = 0; k < 2; k++)
        p[4 + k] = p[2 + k] / 2 + p[6 + k] / 2;
    return bzr_max(distance_bound(curve, a.t, middle, 2, p),
                   distance_bound(curve, middle, b.t, 2, p + 4));
}

static bezier_status station_at(const char *call, const bezier_curve *curve, double t, station *s)
{
    s->t = t;
    return bzr_derivatives(curve, 1, &t, 1, s->motion).fault == BZR_FINE
               ? BEZIER_OK
               : FAIL(call, BEZIER_ERROR_NOT_FINITE, "a segment's derivative overflows");
}

static bool is_plain(const bezier_curve *curve, size_t degree)
{
    return curve->degree <= 1 || (!curve->rational && curve->degree <= degree);
}

/* Draws a curve as polynomials of at most this degree, 2 or 3. */
static bezier_status draw_approximation(bezier_builder *b, const bezier_curve *curve, size_t degree,
                                        double tolerance)
{
    if (is_plain(curve, degree))
        return curve->degree == 1 ? bzr_draw(b, 1, curve->points + 2, NULL)
                                  : bzr_draw_curve(b, curve);
    double floor = bzr_point_floor(bzr_magnitude(curve)), limit = tolerance - floor / 2,
           p[10] = {0};
    TRY(bzr_check_floor(b->call, tolerance, floor));
    station from, to;
    TRY(station_at(b->call, curve, 0, &from));
    for (double width = 1; from.t < 1;) {
        /* Equal steps over what is left avoid a sliver at the end. */
        double steps = ceil((1 - from.t) / width),
               next = steps <= 1 ? 1 : from.t + (1 - from.t) / steps;
        if (next - from.t < 4 * BZR_ROUNDOFF)
            return bzr_too_coarse(b->call, from.t);
        TRY(station_at(b->call, curve, next, &to));
        double share = fit_piece(curve, degree, from, to, p) / limit;
        width = (next - from.t) *
                bzr_clamp(STEP_AIM / sqrt(sqrt(share)), LEAST_STEP_CHANGE, MOST_STEP_CHANGE);
        if (share > 1)
            continue;
        TRY(bzr_draw(b, degree, p + 2, NULL));
        if (degree == 2)
            TRY(bzr_draw(b, 2, p + 6, NULL));
        from = to;
    }
    return BEZIER_OK;
}

static bezier_status draw_path(bezier_builder *b, const bezier_path *path, size_t degree,
                               double tolerance)
{
    for (size_t k = 0, i = 0; k < path->contour_count; k++) {
        bzr_move(b, bzr_segment(path, i)->points);
        for (; i < path->contours[k].end; i++)
            TRY(draw_approximation(b, bzr_segment(path, i), degree, tolerance));
        if (path->contours[k].closed)
            TRY(bzr_close(b));
    }
    return BEZIER_OK;
}

bezier_status bzr_approximate(const char *call, const bezier_path *path, size_t degree,
                              double tolerance, bezier_path **out)
{
    /* Errors fall as the width to the power degree + 1, which foretells the count. */
    double foretold = 0;
    for (size_t i = 0; i < path->segment_count; i++) {
        const bezier_curve *curve = bzr_segment(path, i);
        double low[2], high[2];
        bzr_control_box(curve, low, high);
        double extent = bzr_max(high[0] / 2 - low[0] / 2, high[1] / 2 - low[1] / 2);
        if (!is_plain(curve, degree))
            foretold +=
                bzr_nth_root(bzr_clamp(extent / tolerance, BZR_FLOOR, 1 / BZR_FLOOR), degree + 1) *
                curve->degree / 4;
    }
    if (foretold > BZR_MOST_MADE)
        return FAIL(call, BEZIER_ERROR_LIMIT, "tolerance would take more than 2^24 segments");
    bezier_builder b;
    bzr_builder_open(call, &b);
    return bzr_builder_conclude(&b, draw_path(&b, path, degree, tolerance), out);
}

static bezier_status check_target(const char *call, size_t degree, double tolerance)
{
    if (degree != 2 && degree != 3)
        return FAIL(call, BEZIER_ERROR_ARGUMENT, "degree is %zu, not 2 or 3", degree);
    return bzr_check_positive_tolerance(call, tolerance);
}

bezier_status bezier_path_approximate(const bezier_path *path, size_t degree, double tolerance,
                                      bezier_path **out)
{
    REQUIRE_OUTPUT(out);
    REQUIRE(path);
    TRY(check_target(__func__, degree, tolerance));
    return bzr_approximate(__func__, path, degree, tolerance, out);
}

bezier_status bezier_curve_approximate(const bezier_curve *curve, size_t degree, double tolerance,
                                       bezier_path **out)
{
    REQUIRE_OUTPUT(out);
    TRY(bzr_check_plane(__func__, curve));
    TRY(check_target(__func__, degree, tolerance));
    bezier_path alone = {.segment_count = 1,
                         .contour_count = 1,
                         .offsets = (size_t[]){0},
                         .contours = (bzr_contour[]){{1, false}},
                         .segments = (const char *)curve};
    return bzr_approximate(__func__, &alone, degree, tolerance, out);
}
