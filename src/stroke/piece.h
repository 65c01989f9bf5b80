/* A piece of a branch, as polynomials over [0, 1] in one array:
 *
 *     point = points / weights        velocity = factor * hodograph / weights^2
 *
 * The hodograph is the reduced one. The *factor* is a number that is never negative, and holds the
 * velocity's size and its zeros at the branch's ends. The *turning* is the cross product of the
 * hodograph and its derivative.
 *
 * A branch is used up from the front: a *head* is cut off, and the *tail* takes the branch's place.
 * No parameter counts from the segment's start, so a swing of the normal is resolved however quick
 * it is and wherever it lies. Rounding moves the hodograph a little, but alike for all later
 * pieces. */
#ifndef BZR_STROKE_PIECE_H
#define BZR_STROKE_PIECE_H

#include "plane/segment.h"

/* The degrees of those polynomials. Passed as a constant, it specialises all that is inline. */
typedef struct {
    uint16_t points, hodograph, factor;
    bool rational;
} bzr_form;

/* A polynomial cubic that is stationary at one end at most. No hodograph has a lower degree. */
#define BZR_CUBIC_FORM ((bzr_form){.points = 3, .hodograph = 2, .factor = 1, .rational = false})

enum { BZR_CUBIC_PIECE_SIZE = 10 }; /* as bzr_piece_size has it */

BZR_INLINE bool bzr_is_cubic_form(bzr_form f)
{
    return f.points == 3 && f.hodograph == 2 && f.factor == 1 && !f.rational;
}

BZR_INLINE size_t bzr_weight_degree(bzr_form f)
{
    return f.rational ? f.points : 0;
}

BZR_INLINE size_t bzr_turning_degree(bzr_form f)
{
    return 2 * (size_t)(uint16_t)(f.hodograph - 1);
}

typedef struct {
    vec2 *points, *hodograph;
    double *weights; /* a single 1 unless rational */
    double *factor;
    double *turning; /* only after bzr_find_turning */
} bzr_stroke_piece;

/* How many vectors a piece takes. */
BZR_INLINE size_t bzr_piece_size(bzr_form f)
{
    return (size_t)f.points + f.hodograph + 2 +
           (bzr_weight_degree(f) + f.factor + bzr_turning_degree(f) + 4) / 2;
}

/* The piece with this index in an array of them. */
BZR_INLINE bzr_stroke_piece bzr_piece_in(bzr_form f, vec2 *buffer, size_t index)
{
    bzr_stroke_piece p = {.points = buffer + index * bzr_piece_size(f)};
    p.hodograph = p.points + f.points + 1;
    p.weights = (double *)(p.hodograph + f.hodograph + 1);
    p.factor = p.weights + bzr_weight_degree(f) + 1;
    p.turning = p.factor + f.factor + 1;
    return p;
}

BZR_INLINE void bzr_copy_piece(bzr_form f, bzr_stroke_piece from, bzr_stroke_piece to)
{
    memcpy(to.points, from.points, bzr_piece_size(f) * sizeof(vec2));
}

BZR_INLINE bzr_homogeneous bzr_piece_curve(bzr_form f, bzr_stroke_piece p)
{
    return (bzr_homogeneous){f.points, p.points, f.rational ? p.weights : NULL};
}

BZR_INLINE vec2 bzr_piece_point(bzr_form f, bzr_stroke_piece p, size_t i)
{
    return bzr_control_point(bzr_piece_curve(f, p), i);
}

/* Splits a derivative, which shrinks with the range of the parameter. */
BZR_INLINE void bzr_split_rate(size_t n, const double *c, double t, double *head, double *tail)
{
    bzr_split(n, c, t, head, tail);
    EACH (i, n) {
        head[i] *= t;
        tail[i] *= 1 - t;
    }
}

/* Splits all but the turning. */
BZR_INLINE void bzr_split_piece(bzr_form f, bzr_stroke_piece p, double t, bzr_stroke_piece head,
                                bzr_stroke_piece tail)
{
    bzr_split_vectors(f.points, p.points, t, head.points, tail.points);
    bzr_split_vectors(f.hodograph, p.hodograph, t, head.hodograph, tail.hodograph);
    bzr_split(bzr_weight_degree(f), p.weights, t, head.weights, tail.weights);
    bzr_split_rate(f.factor, p.factor, t, head.factor, tail.factor);
}

/* In the turning, the terms (i, j) and (j, i) pair up to the cross product of those two
 * coefficients, times j - i. */
BZR_INLINE void bzr_find_turning(bzr_form f, bzr_stroke_piece p)
{
    size_t m = f.hodograph;
    vec2 hodograph[m + 1];
    bzr_to_scaled_vectors(m, p.hodograph, hodograph);
    EACH (j, m)
        EACH (i, j) {
            if (i == j)
                continue;
            double term = (double)(j - i) * bzr_cross(hodograph[i], hodograph[j]);
            p.turning[i + j - 1] = i + 1 == j || i + 2 == j ? term : p.turning[i + j - 1] + term;
        }
    bzr_from_scaled(2 * m - 2, p.turning);
}

/* The signed radius of curvature is |hodograph| * top / bottom, where top = factor * |hodograph|^2
 * and bottom = weights^2 * turning. */
BZR_INLINE size_t bzr_top_degree(bzr_form f)
{
    return f.factor + 2 * (size_t)f.hodograph;
}

BZR_INLINE size_t bzr_bottom_degree(bzr_form f)
{
    return 2 * bzr_weight_degree(f) + bzr_turning_degree(f);
}

/* Writes the top, scaled, from the scaled hodograph. */
BZR_INLINE void bzr_radius_top(bzr_form f, bzr_stroke_piece p, const vec2 *hodograph, double *top)
{
    size_t m = f.hodograph;
    double square[2 * m + 1], factor[f.factor + 1];
    EACH (j, m)
        EACH (i, j) {
            double term = bzr_dot(hodograph[i], hodograph[j]) * (i == j ? 1 : 2);
            square[i + j] = i == j || i + 1 == j ? term : square[i + j] + term;
        }
    bzr_to_scaled(f.factor, p.factor, factor);
    bzr_convolve(2 * m, square, f.factor, factor, top);
}

/* Writes weights^power * turning, scaled, for a power of 1 or 2. */
BZR_INLINE void bzr_weighted_turning(bzr_form f, bzr_stroke_piece p, size_t power, double *out)
{
    size_t n = bzr_weight_degree(f), degree = bzr_turning_degree(f);
    if (!f.rational) {
        bzr_to_scaled(degree, p.turning, out);
        return;
    }
    double turning[degree + 1], weights[n + 1], square[2 * n + 1];
    bzr_to_scaled(degree, p.turning, turning);
    bzr_to_scaled(n, p.weights, weights);
    if (power == 2)
        bzr_convolve(n, weights, n, weights, square);
    bzr_convolve(degree, turning, power * n, power == 2 ? square : weights, out);
}

/* The radius as a quotient of two scaled polynomials of this degree. |hodograph| is no polynomial,
 * so `length` stands in for it: a scaled bound, of one degree more than the hodograph. */
BZR_INLINE size_t bzr_radius_degree(bzr_form f)
{
    return bzr_top_degree(f) + f.hodograph + 1;
}

BZR_INLINE void bzr_radius_quotient(bzr_form f, bzr_stroke_piece p, const vec2 *hodograph,
                                    const double *length, double *dividend, double *divisor)
{
    size_t rise = bzr_radius_degree(f) - bzr_bottom_degree(f);
    double top[bzr_top_degree(f) + 1], bottom[bzr_bottom_degree(f) + 1], scratch[rise + 1];
    bzr_radius_top(f, p, hodograph, top);
    bzr_convolve(bzr_top_degree(f), top, f.hodograph + 1, length, dividend);
    bzr_weighted_turning(f, p, 2, bottom);
    bzr_convolve(bzr_bottom_degree(f), bottom, rise, bzr_binomials(rise, scratch), divisor);
}

/* Writes such a lower bound on the hodograph's length: its part along a blend of `tangents`, the
 * unit ones at the ends. That is exact there, and close on a short piece. */
BZR_INLINE void bzr_least_length(size_t m, const vec2 *hodograph, const vec2 *tangents,
                                 double *length)
{
    vec2 xs = bzr_xs(tangents[0], tangents[1]), ys = bzr_ys(tangents[0], tangents[1]);
    EACH (i, m) {
        vec2 parts = xs * hodograph[i][0] + ys * hodograph[i][1];
        length[i] = i > 0 ? length[i] + parts[0] : parts[0];
        length[i + 1] = parts[1];
    }
}

/* A lower bound on the radius of curvature. */
BZR_INLINE double bzr_least_radius(bzr_form f, bzr_stroke_piece p, const vec2 *tangents)
{
    size_t m = f.hodograph, degree = bzr_radius_degree(f);
    vec2 hodograph[m + 1];
    double length[m + 2], dividend[degree + 1], divisor[degree + 1], least = INFINITY;
    bzr_to_scaled_vectors(m, p.hodograph, hodograph);
    bzr_least_length(m, hodograph, tangents, length);
    bzr_radius_quotient(f, p, hodograph, length, dividend, divisor);
    /* A term that is 0 / 0 asks nothing, and bzr_min passes over its NaN. */
    EACH (i, degree)
        least = bzr_min(dividend[i] / fabs(divisor[i]), least);
    return least;
}

/* A rougher and quicker one, from the worst of each factor. It is never NaN. */
BZR_INLINE double bzr_rough_radius(bzr_form f, bzr_stroke_piece p, const vec2 *tangents)
{
    size_t m = f.hodograph;
    vec2 hodograph[m + 1];
    double length[m + 2], shortest = INFINITY, factor = INFINITY, turning = DBL_MIN, weight = 0;
    bzr_to_scaled_vectors(m, p.hodograph, hodograph);
    bzr_least_length(m, hodograph, tangents, length);
    bzr_from_scaled(m + 1, length);
    EACH (i, m + 1)
        shortest = bzr_min(shortest, length[i]);
    EACH (i, f.factor)
        factor = bzr_min(factor, p.factor[i]);
    EACH (i, bzr_turning_degree(f))
        turning = bzr_max(turning, fabs(p.turning[i]));
    EACH (i, bzr_weight_degree(f))
        weight = bzr_max(weight, f.rational ? p.weights[i] : 1);
    return bzr_max(factor * shortest * shortest * shortest / (turning * weight * weight), 0);
}

/* 1 if a piece surely turns left all over, -1 if right, and otherwise 0. */
BZR_INLINE double bzr_turning_sign(bzr_form f, bzr_stroke_piece p)
{
    double sign = copysign(1, p.turning[0]), least = INFINITY;
    EACH (i, bzr_turning_degree(f))
        least = bzr_min(least, p.turning[i] * sign);
    return least > 0 ? sign : 0;
}

/* An upper bound on the radius of a piece that turns one way. */
BZR_INLINE double bzr_most_radius(bzr_form f, bzr_stroke_piece p)
{
    double square = 0, factor = 0, turning = INFINITY, weight = INFINITY;
    EACH (i, f.hodograph)
        square = bzr_max(square, bzr_dot(p.hodograph[i], p.hodograph[i]));
    EACH (i, f.factor)
        factor = bzr_max(factor, p.factor[i]);
    EACH (i, bzr_turning_degree(f))
        turning = bzr_min(turning, fabs(p.turning[i]));
    EACH (i, bzr_weight_degree(f))
        weight = bzr_min(weight, f.rational ? p.weights[i] : 1);
    return factor * square * sqrt(square) / (turning * weight * weight);
}

#endif
