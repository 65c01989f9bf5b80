/* The variants: loops that are compiled for one degree, fully unrolled, so that points stay in
 * registers. shapes.inc says for which. A variant leaves all that is unusual to the loops for any
 * shape, which keeps it small. */
#ifndef BZR_KERNELS_LOOPS_VARIANTS_INC
#define BZR_KERNELS_LOOPS_VARIANTS_INC

#include "loops.h"
#include "sample.inc"
#include "single.inc"

#include <string.h>

/* Shuffles across a wide vector are slow to finish, so a block of up to so many vectors is loaded
 * while the one before is worked on. A larger one has enough work of its own to hide them. */
enum { AHEAD_VECTORS = 5 };

/* A block's vectors: a point's passes lie side by side, as its groups of axes do in memory. */
enum { BLOCK_BUFFER = (BZR_VARIANT_DEGREE + 2) * BZR_LOW_DIMENSION };
typedef struct {
    vec in[BLOCK_BUFFER], out[BLOCK_BUFFER], right[BLOCK_BUFFER];
} block;

/* What a variant knows when it is compiled, beside its operation and its degree. */
typedef enum { OWN_DIMENSION, ANY_DIMENSION } knowledge;

/* A group takes as many axes as divide the dimension, so that no lane idles: in space, each lane
 * has a curve of its own, and there are three passes. A variant for any dimension always does so.
 */
BZR_INLINE size_t group_of(knowledge k, size_t dimension)
{
    return k == ANY_DIMENSION || dimension % 2 ? 1 : axes_from(0, dimension);
}

/* For any dimension, each point has room for the largest. That keeps the addresses in a pass
 * constant. */
BZR_INLINE row_layout padded_rows(size_t dimension, size_t points)
{
    static const size_t per_point[] = {257, 129, 86, 65}; /* 256 / dimension + 1 */
    row_layout r = packed_rows(dimension * points, 1);
    r.padding = BZR_LOW_DIMENSION - dimension;
    r.per_point = per_point[dimension - 1];
    return r;
}

static BZR_APART void load_padded(const double *from, size_t dimension, size_t points, vec *v)
{
    move_rows(LOAD, (double *)from, padded_rows(dimension, points), v);
}

static BZR_APART void store_padded(double *to, size_t dimension, size_t points, vec *v)
{
    move_rows(STORE, to, padded_rows(dimension, points), v);
}

/* Rows as short as one point have far quicker ways, once their size is known. */
static BZR_APART void store_points(double *to, size_t dimension, vec *v)
{
    UNROLL
    for (size_t known = 1; known <= BZR_LOW_DIMENSION; known++)
        if (dimension == known)
            move_rows(STORE, to, packed_rows(known, 1), v);
}

BZR_INLINE void move_block(direction way, knowledge k, const double *memory, size_t dimension,
                           size_t degree, size_t group, vec *v)
{
    if (k == OWN_DIMENSION)
        move_rows(way, (double *)memory, packed_rows(bzr_size(dimension, degree), group), v);
    else if (way == LOAD)
        load_padded(memory, dimension, degree + 1, v);
    else if (degree == 0)
        store_points((double *)memory, dimension, v);
    else
        store_padded((double *)memory, dimension, degree + 1, v);
}

BZR_INLINE vec run_pass(formula f, vec t0, vec t1, size_t pass, size_t stride, block *b)
{
    UNROLL
    for (size_t i = 0; i <= f.shape.degree; i++)
        f.p[i] = b->in[i * stride + pass];
    vec checksum = formula_apply(f, t0, t1);
    UNROLL
    for (size_t i = 0; i <= f.shape.out_degree; i++) {
        b->out[i * stride + pass] = f.q[i];
        if (f.operation == BZR_SPLIT)
            b->right[i * stride + pass] = f.p[i];
    }
    return checksum;
}

BZR_INLINE vec run_passes(formula f, knowledge k, vec t0, vec t1, size_t passes, block *b)
{
    vec checksum = vec_splat(-0.0); /* which the compiler may drop from a sum, unlike +0 */
    /* To repeat a triangle's code would gain little, since its block does not fit in registers. */
    bool triangle = (f.operation == BZR_SPLIT || f.operation == BZR_SUBINTERVAL) &&
                    f.shape.degree > BZR_LOW_DEGREE;
    if (k == ANY_DIMENSION || (triangle && passes > 1)) {
        KEEP_ROLLED
        for (size_t pass = 0; pass < passes; pass++)
            checksum +=
                run_pass(f, t0, t1, pass, k == ANY_DIMENSION ? BZR_LOW_DIMENSION : passes, b);
        return checksum;
    }
    UNROLL
    for (size_t pass = 0; pass < passes; pass++)
        checksum += run_pass(f, t0, t1, pass, passes, b);
    return checksum;
}

/* Points of two or more axes cannot overwrite their inputs. So they are stored unchecked, and count
 * as done only if 0 times them all is 0. It is a product because the formulas keep the adders busy.
 */
BZR_INLINE bool checks_late(bzr_operation operation, knowledge k, size_t dimension)
{
    return operation == BZR_EVALUATE && k == OWN_DIMENSION && dimension > 1;
}

BZR_INLINE size_t batch_loop(formula f, knowledge k, const bzr_batch *batch)
{
    const bzr_batch b = *batch; /* a copy that no store can alias */
    size_t dimension = f.shape.dimension, group = group_of(k, dimension), items = LANES / group;
    size_t size = bzr_size(dimension, f.shape.degree),
           out_size = bzr_size(dimension, f.shape.out_degree);
    size_t end = b.count - b.count % items;
    bool has_arithmetic =
        f.operation != BZR_REVERSE && f.operation != BZR_ELEVATE && f.shape.degree > 1;
    bool ahead =
        LANES > MAX_GROUP && has_arithmetic && k == OWN_DIMENSION && size / group <= AHEAD_VECTORS;
    vec next[AHEAD_VECTORS], next_t[2], t[2], zero = vec_splat(0);
    if (ahead && end > 0) {
        move_block(LOAD, k, b.points, dimension, f.shape.degree, group, next);
        load_parameters(f.operation, &b, 0, group, next_t);
    }
    for (size_t item = 0; item < end; item += items) {
        block v;
        if (ahead) {
            UNROLL
            for (size_t i = 0; i < size / group; i++)
                v.in[i] = next[i];
            t[0] = next_t[0];
            t[1] = next_t[1];
        }
        size_t loaded = ahead && item + items < end ? item + items : item;
        load_parameters(f.operation, &b, loaded, group, ahead ? next_t : t);
        move_block(LOAD, k, b.points + loaded * size, dimension, f.shape.degree, group,
                   ahead ? next : v.in);
        if (UNLIKELY(!formula_is_ordinary(f.operation, f.shape.degree, t[0], t[1])))
            return item;
        vec checksum = run_passes(f, k, t[0], t[1], dimension / group, &v);
        if (checks_late(f.operation, k, dimension))
            zero *= checksum;
        else if (UNLIKELY(!vec_all_finite(checksum)))
            return item;
        if (f.operation != BZR_SPLIT || b.out)
            move_block(STORE, k, b.out + item * out_size, dimension, f.shape.out_degree, group,
                       v.out);
        if (f.operation == BZR_SPLIT && b.right)
            move_block(STORE, k, b.right + item * out_size, dimension, f.shape.out_degree, group,
                       v.right);
    }
    return vec_all_finite(zero) ? end : 0;
}

/* Returns the checksum. */
BZR_INLINE vec sample_block(sampler s, knowledge k, vec t, vec *values)
{
    if (k == OWN_DIMENSION) {
        sample_axes(s, t, 0, s.shape.dimension, values);
        return sum_lanes(s.shape.dimension - 1, values);
    }
    vec checksum = vec_splat(-0.0);
    KEEP_ROLLED
    for (size_t axis = 0; axis < s.shape.dimension; axis++) {
        sample_axes(s, t, axis, 1, values + axis);
        checksum += values[axis];
    }
    return checksum;
}

/* No store can alias the copy of the curve, so its differences are taken once, not for each block.
 */
BZR_INLINE size_t sample_loop(bzr_shape shape, knowledge k, bool rational, const bzr_batch *batch)
{
    const bzr_batch b = *batch;
    size_t dimension = shape.dimension, end = b.count - b.count % LANES;
    double points[(BZR_VARIANT_DEGREE + 1) * BZR_LOW_DIMENSION], weights[BZR_LOW_DEGREE + 1];
    double row[BZR_VARIANT_DEGREE + 1];
    vec basis[BZR_VARIANT_DEGREE + 1], zeros[BZR_LOW_DIMENSION] = {0};
    memcpy(points, b.points, bzr_size(dimension, shape.degree) * sizeof(double));
    if (rational)
        memcpy(weights, b.weights, (shape.degree + 1) * sizeof(double));
    sampler s = {.shape = shape,
                 .points = points,
                 .rational = rational,
                 .weights = weights,
                 .binomials = bzr_binomials(shape.degree, row),
                 .basis = basis};
    /* The division is slow to finish. With registers to spare, it starts a block ahead. */
    bool ahead = rational && LANES > MAX_GROUP;
    vec next[BZR_LOW_DEGREE + 1];
    sampler later = s;
    later.basis = next;
    if (ahead && end > 0)
        prepare_sampler(later, vec_load(b.t0));
    for (size_t item = 0; item < end; item += LANES) {
        vec t = vec_load(b.t0 + item), values[BZR_LOW_DIMENSION];
        if (UNLIKELY(may_meet_pole(s, t))) {
            end = item;
            break;
        }
        if (ahead) {
            REPEAT(i, shape.degree + 1, basis[i] = next[i]);
            prepare_sampler(later, vec_load(b.t0 + (item + LANES < end ? item + LANES : item)));
        } else {
            prepare_sampler(s, t);
        }
        vec checksum = sample_block(s, k, t, values);
        if (checks_late(BZR_EVALUATE, k, dimension)) {
            UNROLL
            for (size_t axis = 0; axis < dimension; axis++)
                zeros[axis] *= values[axis];
        } else if (UNLIKELY(!vec_all_finite(checksum))) {
            return item;
        }
        move_block(STORE, k, b.out + item * dimension, dimension, 0, 1, values);
    }
    return vec_all_finite(sum_lanes(BZR_LOW_DIMENSION - 1, zeros)) ? end : 0;
}

BZR_INLINE bzr_fault single_variant(formula f, const double *points, double t0, double t1,
                                    double *out, double *right)
{
    bzr_shape s = f.shape;
    size_t axis = 0;
    if (LIKELY(formula_is_ordinary(f.operation, s.degree, vec_splat(t0), vec_splat(t1)))) {
        for (;; axis += MAX_GROUP) {
            load_curve(f, points, axis);
            if (UNLIKELY(!vec_all_finite(formula_apply(f, vec_splat(t0), vec_splat(t1)))))
                break;
            store_curve(f, out, right, axis);
            if (axis + MAX_GROUP >= s.dimension)
                return BZR_FINE;
        }
    }
    return bzr_resume_single[f.operation](s.dimension, s.degree, axis, points, t0, t1, out, right);
}

#endif
