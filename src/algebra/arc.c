/* Arcs of circles and ellipses, as rational curves. */
#include "core/curve.h"
#include "kernels/formulas/bernstein.h"

/* Up to this sweep a quadratic's middle weight is over 1/4, which keeps its point near the arc. */
#define WIDEST_QUADRATIC (5 * BZR_PI / 6)
enum { WIDE_DEGREE = 5 };

/* An arc of the unit circle that is symmetric about +x, in homogeneous coordinates. */
typedef struct {
    size_t degree;
    double x[WIDE_DEGREE + 1], y[WIDE_DEGREE + 1], w[WIDE_DEGREE + 1];
} unit_arc;

static unit_arc quadratic_arc(double sweep)
{
    double c = cos(sweep / 2), s = sin(sweep / 2);
    return (unit_arc){.degree = 2, .x = {c, 1, c}, .y = {-s, 0, s}, .w = {1, c, 1}};
}

/* Squaring x + i y doubles each angle. Two of the quartic's weights vanish at a whole turn, and one
 * elevation makes them all at least 1/5. */
static unit_arc wide_arc(double sweep)
{
    unit_arc half = quadratic_arc(sweep / 2), arc = {.degree = WIDE_DEGREE};
    double y_squared[WIDE_DEGREE];
    bzr_multiply(2, half.x, 2, half.x, arc.x);
    bzr_multiply(2, half.y, 2, half.y, y_squared);
    bzr_multiply(2, half.x, 2, half.y, arc.y);
    bzr_multiply(2, half.w, 2, half.w, arc.w);
    for (size_t i = 0; i < WIDE_DEGREE; i++) {
        arc.x[i] -= y_squared[i];
        arc.y[i] *= 2;
    }
    bzr_raise(4, arc.x, WIDE_DEGREE);
    bzr_raise(4, arc.y, WIDE_DEGREE);
    bzr_raise(4, arc.w, WIDE_DEGREE);
    return arc;
}

typedef struct {
    double cosine, sine;
} turn;

static turn turn_by(double angle)
{
    return (turn){cos(angle), sin(angle)};
}

static void apply(turn r, double *point)
{
    double x = point[0], y = point[1];
    point[0] = r.cosine * x - r.sine * y;
    point[1] = r.sine * x + r.cosine * y;
}

bezier_status bezier_curve_create_arc(const double *centre, double radius_x, double radius_y,
                                      double rotation, double start, double sweep,
                                      bezier_curve **out)
{
    REQUIRE_OUTPUT(out);
    TRY(bzr_check_numbers(__func__, "centre", centre, 2));
    REQUIRE_FINITE(radius_x);
    REQUIRE_FINITE(radius_y);
    REQUIRE_FINITE(rotation);
    REQUIRE_FINITE(start);
    REQUIRE_FINITE(sweep);
    if (radius_x < 0 || radius_y < 0)
        return FAIL(__func__, BEZIER_ERROR_ARGUMENT, "radius_%c is negative",
                    radius_x < 0 ? 'x' : 'y');
    if (fabs(sweep) > 2 * BZR_PI)
        return FAIL(__func__, BEZIER_ERROR_ARGUMENT, "sweep is %g radians, past a whole turn",
                    sweep);

    unit_arc arc = fabs(sweep) <= WIDEST_QUADRATIC ? quadratic_arc(sweep) : wide_arc(sweep);
    TRY(bzr_curve_allocate(__func__, 2, arc.degree, true, out));
    turn to_middle = turn_by(sweep / 2), to_start = turn_by(start), tilt = turn_by(rotation);
    for (size_t i = 0; i <= arc.degree; i++) {
        double *point = bzr_point(*out, i);
        bool at_start = i == 0 || (i == arc.degree && fabs(sweep) == 2 * BZR_PI);
        point[0] = at_start ? 1 : arc.x[i] / arc.w[i];
        point[1] = at_start ? 0 : arc.y[i] / arc.w[i];
        if (!at_start)
            apply(to_middle, point);
        apply(to_start, point);
        point[0] *= radius_x;
        point[1] *= radius_y;
        apply(tilt, point);
        point[0] += centre[0];
        point[1] += centre[1];
        bzr_weights(*out)[i] = arc.w[i];
    }
    return bzr_curve_settle(__func__, out);
}
