/* The panels of a plane quadratic or cubic, in closed form. Its speed is |x' + i y'|, so it is
 * analytic except at the two roots of a complex quadratic. Unlike a search, this passes a cusp in
 * one step. */
#ifndef BZR_KERNELS_FORMULAS_SINGULARITIES_INC
#define BZR_KERNELS_FORMULAS_SINGULARITIES_INC

#include "evaluate.inc"

/* A root further from 0 than this lies outside every panel's ellipse. */
#define FAR_ROOT 4.0
/* Moving a root onto the real line changes the length by its distance squared, times a logarithm
 * and the velocity's size. This leaves room for those. */
#define REAL_ENOUGH 0x1p-14

typedef struct {
    vec x, y;
} complex_lanes;

BZR_INLINE complex_lanes complex_product(complex_lanes p, complex_lanes q)
{
    return (complex_lanes){p.x * q.x - p.y * q.y, p.x * q.y + p.y * q.x};
}

/* The root top / bottom. One all but on the real line is put on it: the speed is analytic on each
 * side of that, and the length moves by far less than `fraction` of the velocity's size. */
BZR_INLINE complex_lanes root_of(complex_lanes top, complex_lanes bottom, vec fraction)
{
    vec square = bottom.x * bottom.x + bottom.y * bottom.y, reciprocal = 1.0 / square;
    vec_mask near =
        vec_greater(FAR_ROOT * FAR_ROOT * square, top.x * top.x + top.y * top.y + DBL_MIN);
    complex_lanes root = complex_product(top, (complex_lanes){bottom.x, -bottom.y});
    vec y = root.y * reciprocal;
    y = vec_select(vec_greater(y * y, fraction * REAL_ENOUGH), y, vec_splat(0));
    return (complex_lanes){vec_select(near, root.x * reciprocal, vec_splat(-FAR_ROOT)),
                           vec_select(near, y, vec_splat(0))};
}

/* The roots of a t^2 + 2 b t + c, by the formula that does not cancel. */
BZR_INLINE void find_singularities(complex_lanes a, complex_lanes b, complex_lanes c, vec fraction,
                                   complex_lanes roots[2])
{
    complex_lanes square = complex_product(b, b), product = complex_product(a, c);
    vec x = square.x - product.x, y = square.y - product.y, zero = vec_splat(0);
    vec large = vec_sqrt((vec_sqrt(x * x + y * y) + vec_abs(x)) * 0.5);
    vec small = y / (large + large + DBL_MIN);
    vec_mask upright = vec_greater(zero, x);
    complex_lanes root = {vec_select(upright, small, large), vec_select(upright, large, small)};
    vec sign =
        vec_select(vec_greater(zero, b.x * root.x + b.y * root.y), vec_splat(-1), vec_splat(1));
    complex_lanes q = {-(b.x + sign * root.x), -(b.y + sign * root.y)};
    roots[0] = root_of(q, a, fraction);
    roots[1] = root_of(c, q, fraction);
}

/* The furthest end, up to `end`, of a panel whose ellipse leaves out a root. The root's distances
 * from the panel's ends must add up to the major axis. */
BZR_INLINE vec clear_end(complex_lanes root, vec girth, vec from, vec end)
{
    vec ahead = root.x - from, zero = vec_splat(0);
    vec width =
        (vec_sqrt((1.0 + girth) * (ahead * ahead + root.y * root.y)) - ahead) * (2.0 / girth);
    vec cusp = vec_select(vec_greater(ahead, zero), root.x, end);
    return vec_min(vec_select(vec_equal(root.y, zero), cusp, from + width), end);
}

#endif
