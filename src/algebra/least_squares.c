/* The least-squares curve through points. Each gives an equation in the control points, whose
 * factors are the Bernstein basis. All is measured from the first point, so that a constant axis
 * stays exactly so and a distant origin costs no digits. */
#include "base/results.h"
#include "core/elevate.h"
#include "core/evaluate.h"
#include "givens.h"
#include "points.h"

/* The solution is exact for a basis that is off by roundoffs, however ill-conditioned, so the fit
 * is off by roundoffs of its control points. Past this multiple of the points' own extent, that
 * takes half of its digits. Much less would refuse honest fits of high degree. */
#define MOST_GROWTH 0x1p26

typedef struct {
    size_t count, dimension;
    const double *points;
    const double *t; /* or NULL, for chord length */
    bool keep_ends;
    double scale;
    double length; /* of the polyline, scaled */
} samples;

static const double *point_of(const samples *s, size_t i)
{
    return s->points + i * s->dimension;
}

static double chord_before(const samples *s, size_t i)
{
    double chord[s->dimension];
    bzr_chord(s->dimension, s->scale, point_of(s, i - (i > 0)), point_of(s, i), chord);
    return bzr_norm(chord, s->dimension);
}

/* The parameter of each point in turn; `walked` starts at 0. The length is the same sum, so the
 * last is exactly 1. */
static double next_parameter(const samples *s, size_t i, double *walked)
{
    if (s->t)
        return s->t[i];
    *walked += chord_before(s, i);
    return s->length > 0 ? *walked / s->length : 0;
}

/* The highest degree up to `degree` at which the fit is unique: it takes one more different
 * parameter than that. Kept ends count as 0 and 1. */
static size_t settled_degree(const samples *s, size_t degree)
{
    double seen[degree + 2], walked = 0;
    seen[0] = 0;
    seen[1] = 1;
    size_t different = s->keep_ends ? 2 : 0;
    for (size_t i = 0; i < s->count && different <= degree; i++) {
        double t = next_parameter(s, i, &walked);
        size_t k = 0;
        while (k < different && seen[k] != t)
            k++;
        if (k == different)
            seen[different++] = t;
    }
    return different > degree ? degree : different - 1;
}

/* Gives the extent: the largest scaled difference of a coordinate from the first point's. */
static double add_equations(const samples *s, size_t degree, const bzr_givens *fit)
{
    size_t d = s->dimension;
    double basis[degree + 1], values[d], last[d], walked = 0, extent = 0;
    bzr_chord(d, s->scale, s->points, point_of(s, s->count - 1), last);
    bzr_givens_clear(fit);
    for (size_t i = 0; i < s->count; i++) {
        (void)bezier_basis(degree, next_parameter(s, i, &walked), basis); /* t is in [0, 1] */
        bzr_chord(d, s->scale, s->points, point_of(s, i), values);
        extent = bzr_max(extent, bzr_largest(values, d, 1));
        for (size_t axis = 0; s->keep_ends && axis < d; axis++)
            values[axis] -= basis[degree] * last[axis];
        bzr_givens_add(fit, 0, fit->unknowns, basis + s->keep_ends, values);
    }
    return extent;
}

static bezier_status fill_fit(const char *call, const samples *s, bezier_curve *made)
{
    size_t d = s->dimension, degree = made->degree, unknowns = degree + 1;
    if (s->keep_ends) {
        memcpy(bzr_point(made, degree), point_of(s, s->count - 1), d * sizeof(double));
        memcpy(bzr_point(made, 0), s->points, d * sizeof(double));
        if (degree < 2)
            return BEZIER_OK;
        unknowns -= 2;
    }
    bzr_givens fit = {.unknowns = unknowns, .band = unknowns, .sides = d};
    TRY(bzr_givens_allocate(call, &fit));
    double extent = add_equations(s, degree, &fit), *solution = bzr_point(made, s->keep_ends);
    bzr_givens_solve(&fit, solution);
    free(fit.rows);

    for (size_t i = 0; i < unknowns * d; i++) {
        if (!(fabs(solution[i]) <= MOST_GROWTH * extent))
            return FAIL(call, BEZIER_ERROR_DEGENERATE,
                        "degree %zu is too high for the parameters: control point %zu runs off",
                        degree, i / d + s->keep_ends);
        solution[i] = bzr_displace(s->points[i % d], solution[i], s->scale);
    }
    return bzr_check_result(call, made);
}

static bezier_status measure_error(const char *call, const samples *s, const bezier_curve *curve,
                                   double *error)
{
    double point[s->dimension], walked = 0, worst = 0;
    for (size_t i = 0; i < s->count; i++) {
        TRY(bzr_evaluate(call, curve, next_parameter(s, i, &walked), point));
        worst = bzr_max(worst, bzr_distance(point, point_of(s, i), s->dimension));
    }
    return bzr_deliver_number(call, "error", worst, error);
}

bezier_status bezier_curve_least_squares(size_t count, size_t dimension, size_t degree,
                                         const double *points, const double *t, int32_t keep_ends,
                                         bezier_curve **out, double *error)
{
    REQUIRE_OUTPUT(out);
    TRY(bzr_check_points(__func__, count, dimension, degree, points));
    for (size_t i = 0; t && i < count; i++)
        TRY(bzr_check_parameter_at(__func__, "t", i, t[i]));
    samples s = {.count = count,
                 .dimension = dimension,
                 .points = points,
                 .t = t,
                 .keep_ends = keep_ends != 0,
                 .scale = bzr_safe_scale(bzr_largest(points, count * dimension, 1))};
    if (keep_ends && degree == 0 && bzr_distance(points, point_of(&s, count - 1), dimension) > 0)
        return FAIL(__func__, BEZIER_ERROR_DEGENERATE, "degree 0 cannot keep two different ends");
    for (size_t i = 0; !t && i < count; i++)
        s.length += chord_before(&s, i);

    TRY(bzr_curve_allocate(__func__, dimension, settled_degree(&s, degree), false, out));
    TRY(bzr_curve_finish(fill_fit(__func__, &s, *out), out));
    if ((*out)->degree < degree) {
        bezier_curve *low = *out;
        bezier_status status = bzr_elevate(__func__, low, degree, out);
        bzr_curve_discard(&low);
        TRY(status);
    }
    return error ? bzr_curve_finish(measure_error(__func__, &s, *out, error), out) : BEZIER_OK;
}
