/* Moves the points of several items between packed arrays and vector lanes.
 *
 * Vector i holds point i of every item, an item to each group of lanes. */
#ifndef BZR_KERNELS_LOOPS_LANES_H
#define BZR_KERNELS_LOOPS_LANES_H

#include "base/compiler.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    size_t group;     /* lanes to an item; 0 for a lone item in the first lanes */
    size_t width;     /* axes of each point to move */
    size_t points;    /* in each item */
    size_t dimension; /* doubles from one point to the next */
    size_t stride;    /* doubles from one item to the next */
    bool fixed;       /* all of this is known when compiling */
} layout;

/* The most axes that one vector takes from a point. */
#define MAX_GROUP (LANES < 4 ? LANES : 4)

#ifdef VEC_HAS_PERMUTE
/* Whether the items fill two to four whole vectors. */
BZR_INLINE bool fills_vectors(layout at)
{
    return at.fixed && at.points >= 2 && at.points <= 4 && at.dimension == at.group &&
           at.stride == at.points * at.group;
}

/* Transposes the groups in two or three vectors, seen as a matrix with rows of `columns`. */
BZR_INLINE void transpose(const vec *in, size_t count, size_t group, size_t columns, vec *out)
{
    long long size = (long long)group, rows = (long long)(count * LANES / group / columns);
    UNROLL
    for (size_t i = 0; i < count; i++) {
        vec_index cell = (LANE_NUMBERS + (long long)(i * LANES)) / size;
        vec_index source = (cell % rows * (long long)columns + cell / rows) * size;
        source += LANE_NUMBERS % size;
        out[i] = vec_permute(in[0], in[1], source);
        if (count == 3) {
            vec_index third = source >= (long long)(2 * LANES);
            vec_index lanes = (third & (source - (long long)LANES)) | (~third & LANE_NUMBERS);
            out[i] = vec_permute(out[i], in[2], lanes);
        }
    }
}

/* Four vectors take two rounds of pairs. `columns` is 2 to take items apart, or the number of items
 * to put them together. */
BZR_INLINE void transpose_four(const vec *in, size_t group, size_t columns, vec *out)
{
    vec low[2], high[2], even[2], odd[2];
    transpose((vec[]){in[0], in[1]}, 2, group, columns, low);
    transpose((vec[]){in[2], in[3]}, 2, group, columns, high);
    transpose((vec[]){low[0], high[0]}, 2, group, columns, even);
    transpose((vec[]){low[1], high[1]}, 2, group, columns, odd);
    out[0] = even[0];
    out[1] = odd[0];
    out[2] = even[1];
    out[3] = odd[1];
}

BZR_INLINE void load_whole_vectors(const double *from, layout at, vec *p)
{
    vec packed[4];
    UNROLL
    for (size_t i = 0; i < at.points; i++)
        packed[i] = vec_load(from + i * LANES);
    if (at.points == 4)
        transpose_four(packed, at.group, 2, p);
    else
        transpose(packed, at.points, at.group, at.points, p);
}

BZR_INLINE void store_whole_vectors(double *to, layout at, const vec *p)
{
    vec packed[4];
    if (at.points == 4) {
        vec mixed[4];
        transpose_four((vec[]){p[0], p[2], p[1], p[3]}, at.group, LANES / at.group, mixed);
        packed[0] = mixed[0];
        packed[1] = mixed[2];
        packed[2] = mixed[1];
        packed[3] = mixed[3];
    } else {
        transpose(p, at.points, at.group, LANES / at.group, packed);
    }
    UNROLL
    for (size_t i = 0; i < at.points; i++)
        vec_store(to + i * LANES, packed[i]);
}
#endif

/* Items with one number to a point move two points at a time, which halves the accesses. */
BZR_INLINE size_t paired_points(layout at)
{
    return at.group == 1 ? at.points & ~(size_t)1 : 0;
}

BZR_INLINE void load_lanes(const double *from, layout at, vec *p)
{
#ifdef VEC_HAS_PERMUTE
    if (fills_vectors(at)) {
        load_whole_vectors(from, at, p);
        return;
    }
#endif
#ifdef VEC_HAS_HALVES
    if (at.fixed && at.group == 2 && at.points % 2 == 0) {
        UNROLL
        for (size_t i = 0; i < at.points; i += 2) {
            vec first = vec_load(from + 2 * i), second = vec_load(from + 2 * i + at.stride);
            p[i] = vec_lower_halves(first, second);
            p[i + 1] = vec_upper_halves(first, second);
        }
        return;
    }
#endif
    UNROLL
    for (size_t i = 0; i < paired_points(at); i += 2) {
        vec even = vec_gather(from + i, 2 * at.stride, 2, 2);
        vec odd = vec_gather(from + i + at.stride, 2 * at.stride, 2, 2);
        p[i] = vec_firsts(even, odd);
        p[i + 1] = vec_seconds(even, odd);
    }
    UNROLL
    for (size_t i = paired_points(at); i < at.points; i++) {
        const double *point = from + i * at.dimension;
        p[i] = at.group ? vec_gather(point, at.stride, at.group, at.width)
                        : vec_load_point(point, at.width);
    }
}

BZR_INLINE void store_lanes(double *to, layout at, const vec *p)
{
    if (at.points == 1 && at.stride == at.group) {
        vec_store(to, p[0]);
        return;
    }
#ifdef VEC_HAS_PERMUTE
    if (fills_vectors(at)) {
        store_whole_vectors(to, at, p);
        return;
    }
#endif
#ifdef VEC_HAS_STORE_THREE
    if (at.fixed && at.group == 1 && at.points == 3 && at.stride == 3) {
        vec_store_three(to, p);
        return;
    }
#endif
    UNROLL
    for (size_t i = 0; i < paired_points(at); i += 2) {
        vec_scatter(to + i, 2 * at.stride, 2, 2, vec_firsts(p[i], p[i + 1]));
        vec_scatter(to + i + at.stride, 2 * at.stride, 2, 2, vec_seconds(p[i], p[i + 1]));
    }
    UNROLL
    for (size_t i = paired_points(at); i < at.points; i++) {
        if (at.group)
            vec_scatter(to + i * at.dimension, at.stride, at.group, at.width, p[i]);
        else
            vec_store_point(to + i * at.dimension, at.width, p[i]);
    }
}

#endif
