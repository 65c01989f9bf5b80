/* Moves one curve, whose axes share the lanes, into a formula and out of it. */
#ifndef BZR_KERNELS_LOOPS_SINGLE_INC
#define BZR_KERNELS_LOOPS_SINGLE_INC

#include "kernels/formulas/formula.inc"
#include "lanes.inc"

/* Up to this degree the moves are part of each loop's code. Above, they are a small fraction of the
 * work, and all loops call one copy of them. */
enum { INLINE_MOVES_DEGREE = 7 };

static BZR_APART void load_point_axes(double *from, size_t points, size_t dimension, size_t width,
                                      vec *v)
{
    move_axes(LOAD, from,
              (axes){.points = points, .dimension = dimension, .width = width, .alone = true}, v);
}

static BZR_APART void store_point_axes(double *to, size_t points, size_t dimension, size_t width,
                                       vec *v)
{
    move_axes(STORE, to,
              (axes){.points = points, .dimension = dimension, .width = width, .alone = true}, v);
}

BZR_INLINE void move_curve(direction way, const double *memory, bzr_shape shape, size_t axis,
                           vec *v)
{
    size_t degree = way == LOAD ? shape.degree : shape.out_degree;
    axes a = {.points = degree + 1,
              .dimension = shape.dimension,
              .width = axes_from(axis, shape.dimension),
              .alone = true};
    if (__builtin_constant_p(degree) && degree <= INLINE_MOVES_DEGREE)
        move_axes(way, (double *)memory + axis, a, v);
    else
        (way == LOAD ? load_point_axes : store_point_axes)((double *)memory + axis, a.points,
                                                           a.dimension, a.width, v);
}

BZR_INLINE void load_curve(formula f, const double *points, size_t axis)
{
    move_curve(LOAD, points, f.shape, axis, f.p);
}

BZR_INLINE void store_curve(formula f, double *out, double *right, size_t axis)
{
    if (f.operation != BZR_SPLIT || out)
        move_curve(STORE, out, f.shape, axis, f.q);
    if (f.operation == BZR_SPLIT && right)
        move_curve(STORE, right, f.shape, axis, f.p);
}

#endif
