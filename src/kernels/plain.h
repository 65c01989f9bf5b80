/* The *plain paths* of derivatives and measures: kernels with no scaling, scratch or search, for
 * curves of ordinary size away from stationary points. Each tests its own answer cheaply, and where
 * that fails it declines, and the caller takes its *careful path*.
 *
 * Each formula is written once over a vector layer. A call on arrays runs it with a parameter, a
 * curve or a segment in each lane. A single call runs it over vector_scalar.h, or with its curve in
 * every lane. Lanes never mix, so both decline the same items and give the same bits for the rest.
 * The shapes of common_shapes.h have variants, and all others share one copy. */
#ifndef BZR_KERNELS_PLAIN_H
#define BZR_KERNELS_PLAIN_H

#include "common_shapes.h"
#include "kernels.h"

enum {
    BZR_PLAIN_ORDER = 3,          /* of derivatives: as far as the jerk */
    BZR_PLAIN_DIMENSION = 32,     /* with the next, it keeps a kernel under 40 KB of stack */
    BZR_PLAIN_COEFFICIENTS = 128, /* of the curve, and of its velocity */
    BZR_MOST_LANES = 8,
    BZR_NARROW_LANES = 4 /* the most in a bzr_measure_row */
};

/* Sizes within this factor of 1 have fourth powers that neither overflow nor underflow. */
#define BZR_PLAIN_RANGE 0x1p200

BZR_INLINE bool bzr_is_ordinary(double size)
{
    return size < BZR_PLAIN_RANGE && size > 1 / BZR_PLAIN_RANGE;
}

typedef struct {
    size_t dimension, degree;
    bool rational;
    const double *points, *weights;
} bzr_plain_curve;

/* That of the derivative's numerator. */
BZR_INLINE size_t bzr_derivative_degree(size_t degree, bool rational)
{
    return degree == 0 ? 0 : (degree - 1) << rational;
}

BZR_INLINE size_t bzr_velocity_degree_of(bzr_plain_curve curve)
{
    return (curve.degree - 1) << curve.rational;
}

/* The kernels for any shape take only these. */
BZR_INLINE bool bzr_is_plain_shape(bzr_plain_curve curve)
{
    size_t degree = curve.degree << curve.rational;
    return curve.degree - 1 < BZR_VARIANT_DEGREE && curve.dimension - 1 < BZR_PLAIN_DIMENSION &&
           bzr_size(curve.dimension, degree) <= BZR_PLAIN_COEFFICIENTS;
}

/* ---- Lengths ---- */

/* A curve's speed: the norm of the numerators, over the denominator squared if there is one.
 * Coefficients are Bernstein ones times their binomials, an axis at a time. */
typedef struct {
    size_t dimension, degree; /* the second is the numerators' */
    const double *numerators;
    const double *denominator; /* of degree / 2 + 1 */
} bzr_speed;

/* The length over `count` panels, whose edges are one more. */
typedef double bzr_integral(const bzr_speed *speed, size_t rule, size_t count, const double *edges);

/* A quadratic or cubic in the plane or in space. It has variants on every back end, which hold its
 * velocity in the power basis, since up to cubics that loses no digits. */
BZR_INLINE bool bzr_is_low_polynomial(bzr_plain_curve curve)
{
    return !curve.rational && curve.degree - 2 <= BZR_LOW_DEGREE - 2 &&
           curve.dimension - 2 <= BZR_COMMON_DIMENSION - 2;
}

/* Past this degree of the velocity, the power basis would round a planner's tests too much. */
BZR_INLINE bool bzr_can_plan(bzr_plain_curve curve)
{
    return bzr_is_plain_shape(curve) && bzr_velocity_degree_of(curve) <= BZR_VARIANT_DEGREE;
}

enum {
    BZR_MOST_PANELS = 64,  /* that are tried; a plane cubic passes close by a cusp in some 20 */
    BZR_LENGTH_BLOCK = 64, /* curves that are tried as one panel, in 7 KB of stack */
};

typedef struct {
    bzr_plain_curve curve;
    size_t count; /* 1, or BZR_NARROW_LANES polynomial curves whose points follow each other */
    double from, to, tolerance;
} bzr_plan_request;

/* Panels on which a rule errs by under half of the tolerance in all, or of the floor. */
typedef struct {
    size_t count; /* 0 if the planner has declined */
    size_t rule;
    double edges[BZR_MOST_PANELS + 1];
    double numerators[BZR_PLAIN_COEFFICIENTS], denominator[BZR_VARIANT_DEGREE + 1];
} bzr_panel_plan;

typedef void bzr_planner(const bzr_plan_request *request, bzr_panel_plan *plans);

/* ---- Polylines ---- */

/* A curve as polynomials in t, from its first point and in a unit near its size. */
typedef struct {
    size_t dimension, degree;
    bool rational;
    double extent; /* of the control points from the first, on any axis */
    double noise; /* a bound on what the rounding of these and of their use can move the curve by */
    double numerators[BZR_PLAIN_COEFFICIENTS], denominator[BZR_VARIANT_DEGREE + 1];
} bzr_power_form;

/* For `count` pieces between neighbouring edges: bounds on their distances from their chords, or
 * else smooth estimates of those distances' square roots. It reads and writes whole vectors. */
typedef void bzr_deviations(const bzr_power_form *form, bool estimate, size_t count,
                            const double *edges, double *out);

/* ---- The kernels ---- */

/* Does whole vectors of polynomial curves until it declines one, and returns how many it did. `out`
 * gets the boxes' lower corners and `right` the upper. */
typedef size_t bzr_boxes(const bzr_batch *batch);

/* What is asked at a parameter. A point is a rational curve's, or an order of 0. */
typedef enum {
    BZR_POINT,
    BZR_DERIVATIVES,
    BZR_TANGENT,
    BZR_CURVATURE,
    BZR_MOTIONS
} bzr_motion_kind;

/* For one curve, whose shape is spelled out so that every argument travels in a register. If it
 * declines it has written nothing, except that derivatives may have got as far as an overflow. */
#define BZR_CURVE_PARAMETERS \
    size_t dimension, size_t degree, const double *points, const double *weights
typedef bool bzr_scalar_kernel(BZR_CURVE_PARAMETERS, double t, size_t order, double *out);
typedef bzr_scalar_kernel *bzr_scalar_row[BZR_MOTIONS];

/* Does whole vectors of parameters until it declines one, and returns how many it did. The batch's
 * `out_degree` is the order. */
typedef size_t bzr_motion_kernel(const bzr_batch *batch);

struct bzr_measure_row {
    bzr_motion_kernel *motion[BZR_MOTIONS];
    bzr_planner *plan;
    bzr_deviations *deviations;
    bzr_boxes *boxes; /* only variants have it */
};

struct bzr_length_row {
    bzr_integral *integrate;
    /* Only for a low polynomial: its length, or NaN unless one panel will do. That may take the
     * double rule if the caller allows. */
    double (*one_panel)(const double *points, double from, double to, double tolerance,
                        bool may_double);
    /* The same from 0 to 1, allowing it, for up to a block of curves. Their count is a
     * multiple of BZR_MOST_LANES. */
    void (*one_panel_each)(const double *points, size_t count, double tolerance, double *lengths);
};

/* A table has a row for each common shape. A NULL in it stands for the kernel for any shape. */
#define BZR_ROW_OF(rational, degree, dimension) (((degree)*2 + (dimension)-2) * 2 + (rational))
enum { BZR_ROWS = BZR_ROW_OF(1, BZR_COMMON_DEGREE, BZR_COMMON_DIMENSION) + 1 };

BZR_INLINE size_t bzr_row_of(bzr_plain_curve curve)
{
    return curve.degree <= BZR_COMMON_DEGREE && curve.dimension - 2 <= BZR_COMMON_DIMENSION - 2
               ? BZR_ROW_OF(curve.rational, curve.degree, curve.dimension)
               : 0;
}

extern BZR_HIDDEN const bzr_scalar_row bzr_scalar_variants[BZR_ROWS], bzr_any_scalar;

BZR_INLINE const bzr_measure_row *bzr_measure_variants(bzr_plain_curve curve)
{
    return bzr_kernels()->measure_variants + bzr_row_of(curve);
}

BZR_INLINE const bzr_length_row *bzr_length_variants(bzr_plain_curve curve)
{
    return bzr_kernels()->length_variants + bzr_row_of(curve);
}

/* The back end's kernel of this name for a curve's shape, from its measures or its lengths. */
#define BZR_KERNEL(table, curve, name)                                         \
    (bzr_##table##_variants(curve)->name ? bzr_##table##_variants(curve)->name \
                                         : bzr_kernels()->any_##table##s->name)

BZR_INLINE bool bzr_plain_motion(bzr_motion_kind kind, bzr_plain_curve curve, double t,
                                 size_t order, double *out)
{
    bzr_scalar_kernel *variant = bzr_scalar_variants[bzr_row_of(curve)][kind];
    return (LIKELY(variant) ? variant : bzr_any_scalar[kind])(
        curve.dimension, curve.degree, curve.points, curve.weights, t, order, out);
}

typedef struct {
    bzr_motion_kind kind;
    bzr_plain_curve curve;
    size_t count;
    const double *t;
    size_t order, size; /* the second is the doubles of one result */
    double *out;
} bzr_motions;

/* Does the items from `first` on, and returns the next that it declines, or else the count. */
size_t bzr_next_declined(const bzr_motions *all, size_t first);

#endif
