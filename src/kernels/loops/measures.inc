/* The plain paths with a parameter, a curve or a segment in each lane. A back end includes this
 * twice, for the variants and for any shape, and defines each table with a macro at the end. The
 * loops wait on divisions, stores or their own results, so a back end of over four lanes takes them
 * from a narrow one, which saves their code. */
#ifndef BZR_KERNELS_LOOPS_MEASURES_INC
#define BZR_KERNELS_LOOPS_MEASURES_INC

#include "kernels/formulas/derivatives.inc"
#include "kernels/formulas/deviation.inc"
#include "kernels/formulas/panels.inc"
#include "kernels/formulas/range.inc"
#include "lanes.inc"

/* A vector for each axis goes to a point in each of LANES rows. */
BZR_SHAPED void store_axes(double *to, size_t dimension, size_t stride, vec *values)
{
    move_rows(STORE, to, (row_layout){.size = dimension, .stride = stride, .group = 1}, values);
}

BZR_INLINE size_t derivatives_loop(bzr_plain_curve curve, bzr_batch b)
{
    size_t d = curve.dimension, order = b.shape.out_degree, size = bzr_size(d, order), item = 0;
    differences c;
    if (!find_differences(curve, order, c))
        return 0;
    for (; item + LANES <= b.count; item += LANES) {
        orders o;
        vec t = vec_load(b.t0 + item), point[BZR_PLAIN_DIMENSION];
        if (UNLIKELY(!is_clear_of_poles(curve, t)))
            break;
        vec checksum = point_at(curve, c, t, &o, point);
        store_axes(b.out + item * size, d, size, point);
        EACH_FROM (k, 1, BZR_PLAIN_ORDER + 1) {
            if (k > order)
                break;
            checksum += derivative_at(curve, c, t, k, &o);
            store_axes(b.out + item * size + k * d, d, size, o.x[k]);
        }
        if (UNLIKELY(!vec_all_finite(checksum)))
            break;
    }
    return item;
}

BZR_INLINE size_t tangent_loop(bzr_plain_curve curve, bzr_batch b)
{
    velocity v;
    find_velocity(curve, controls_shared(curve.points, 1), &v);
    vec unit[BZR_PLAIN_DIMENSION];
    size_t d = curve.dimension, item = 0;
    for (; item + LANES <= b.count && LIKELY(tangent_at(curve, &v, vec_load(b.t0 + item), unit));
         item += LANES)
        store_axes(b.out + item * d, d, d, unit);
    return item;
}

BZR_INLINE size_t curvature_loop(bzr_plain_curve curve, bzr_batch b)
{
    velocity v;
    find_velocity(curve, controls_shared(curve.points, 1), &v);
    vec least = least_bend(curve, &v), curvature;
    size_t item = 0;
    for (; item + LANES <= b.count &&
           LIKELY(curvature_at(curve, &v, least, vec_load(b.t0 + item), &curvature));
         item += LANES)
        vec_store(b.out + item, curvature);
    return item;
}

BZR_INLINE void plan_loop(bzr_plain_curve curve, const bzr_plan_request *r, bzr_panel_plan *plans)
{
    size_t size = bzr_size(curve.dimension, curve.degree);
    KEEP_ROLLED
    for (size_t item = 0; item < r->count; item += LANES) {
        vec points[BZR_PLAIN_COEFFICIENTS];
        bool alone = curve.rational || r->count == 1;
        if (alone)
            EACH_FROM (i, 0, size)
                points[i] = vec_splat(curve.points[i]);
        else
            move_rows(LOAD, (double *)curve.points + item * size, packed_rows(size, 1), points);
        plan_panels(curve, controls_in_lanes(points), r->from, r->to, r->tolerance,
                    alone ? 1 : LANES, plans + item);
    }
}

BZR_INLINE void deviation_loop(bzr_plain_curve shape, const bzr_power_form *form, bool estimate,
                               size_t count, const double *edges, double *restrict out)
{
    KEEP_ROLLED
    for (size_t i = 0; i < count; i += LANES)
        vec_store(out + i, deviation_of(shape, form, estimate, vec_load(edges + i),
                                        vec_load(edges + i + 1)));
}

/* A plane curve's axes lie side by side, as in memory. Any other curve has a lane to itself. */
BZR_INLINE size_t box_loop(size_t d, size_t n, bzr_batch b)
{
    size_t group = d == 2 ? 2 : 1, passes = d / group, items = LANES / group, item = 0;
    for (; item + items <= b.count; item += items) {
        vec points[BZR_PLAIN_COEFFICIENTS], x[BZR_VARIANT_DEGREE + 1];
        vec low[BZR_PLAIN_DIMENSION], high[BZR_PLAIN_DIMENSION];
        move_rows(LOAD, (double *)b.points + item * bzr_size(d, n),
                  packed_rows(bzr_size(d, n), group), points);
        EACH_AXIS (pass, passes) {
            range r;
            EACH (i, n)
                x[i] = points[i * passes + pass];
            if (UNLIKELY(!vec_all_finite(sum_lanes(n, x)) || !range_of(n, x, false, &r)))
                return item;
            low[pass] = r.low;
            high[pass] = r.high;
        }
        move_rows(STORE, b.out + item * d, packed_rows(d, group), low);
        move_rows(STORE, b.right + item * d, packed_rows(d, group), high);
    }
    return item;
}

/* These define kernels for a curve that `is_rational` and has degree n and dimension d. */
#define MOTION_KERNEL(kind, row, is_rational, n, d)                                 \
    static size_t kind##_##row(const bzr_batch *batch)                              \
    {                                                                               \
        bzr_plain_curve curve = {d, n, is_rational, batch->points, batch->weights}; \
        return bzr_is_plain_shape(curve) ? kind##_loop(curve, *batch) : 0;          \
    }
#define PLAN_KERNEL(row, is_rational, n, d)                                                   \
    static void plan_##row(const bzr_plan_request *r, bzr_panel_plan *plans)                  \
    {                                                                                         \
        plan_loop((bzr_plain_curve){d, n, is_rational, r->curve.points, r->curve.weights}, r, \
                  plans);                                                                     \
    }
#define DEVIATION_KERNEL(row, is_rational, n, d)                                                \
    static void deviations_##row(const bzr_power_form *form, bool estimate, size_t count,       \
                                 const double *edges, double *out)                              \
    {                                                                                           \
        deviation_loop((bzr_plain_curve){d, n, is_rational, NULL, NULL}, form, estimate, count, \
                       edges, out);                                                             \
    }
#define MOTION_KERNELS(row, ...)                 \
    MOTION_KERNEL(derivatives, row, __VA_ARGS__) \
    MOTION_KERNEL(tangent, row, __VA_ARGS__)     \
    MOTION_KERNEL(curvature, row, __VA_ARGS__)
#define ALL_KERNELS(...) \
    MOTION_KERNELS(__VA_ARGS__) PLAN_KERNEL(__VA_ARGS__) DEVIATION_KERNEL(__VA_ARGS__)
#define ALL_ENTRIES(row)                                                                     \
    .motion = {NULL, derivatives_##row, tangent_##row, curvature_##row}, .plan = plan_##row, \
    .deviations = deviations_##row

#define DEFINE_ANY_MEASURES(table)                                                           \
    MOTION_KERNELS(any, batch->weights != NULL, batch->shape.degree, batch->shape.dimension) \
    PLAN_KERNEL(any, r->curve.rational, r->curve.degree, r->curve.dimension)                 \
    DEVIATION_KERNEL(any, form->rational, form->degree, form->dimension)                     \
    const bzr_measure_row table = {ALL_ENTRIES(any)}

#define LOW_KERNELS(unused, n, d)                         \
    ALL_KERNELS(n##_##d, false, n, d)                     \
    static size_t boxes_##n##_##d(const bzr_batch *batch) \
    {                                                     \
        return box_loop(d, n, *batch);                    \
    }
#define LOW_ROW(unused, n, d) \
    [BZR_ROW_OF(0, n, d)] = {ALL_ENTRIES(n##_##d), .boxes = boxes_##n##_##d},
#define CONIC_ROW(unused, n, d) [BZR_ROW_OF(1, n, d)] = {ALL_ENTRIES(conic)},
#define CONIC_KERNELS(unused, n, d) ALL_KERNELS(conic, true, n, d)
/* Of the other shapes' kernels, only derivatives have too little arithmetic to hide the loops for
 * any shape. */
#define DERIVATIVE_KERNEL(rational, n, d) \
    MOTION_KERNEL(derivatives, rational##_##n##_##d, rational, n, d)
#define DERIVATIVE_ROW(rational, n, d) \
    [BZR_ROW_OF(rational, n, d)] = {.motion[BZR_DERIVATIVES] = derivatives_##rational##_##n##_##d},

/* The lists trade speed against the time of a build. A short one is for where size matters more. */
#define ALL_MEASURE_SHAPES(LOW, CONIC, OTHER) \
    BZR_LOW_SHAPES(LOW, 0)                    \
    CONIC(1, 2, 2) OTHER(1, 2, 3) BZR_PLANE_AND_SPACE(OTHER, 3, 1) BZR_MIDDLE_SHAPES(OTHER, 0)
#define FEW_MEASURE_SHAPES(LOW, CONIC, OTHER) LOW(0, 3, 2)

#define DEFINE_MEASURE_VARIANTS(table, SHAPES)            \
    SHAPES(LOW_KERNELS, CONIC_KERNELS, DERIVATIVE_KERNEL) \
    const bzr_measure_row table[BZR_ROWS] = {SHAPES(LOW_ROW, CONIC_ROW, DERIVATIVE_ROW)}

#endif
