/* Moves numbers between packed arrays and vector lanes.
 *
 * A *group* is 1, 2 or 4 neighbouring lanes that hold axes of one point, and a vector has an item
 * in each group. In memory an item is a *row* of doubles, so this is a transposition: vector i gets
 * the i-th group of every row. */
#ifndef BZR_KERNELS_LOOPS_LANES_INC
#define BZR_KERNELS_LOOPS_LANES_INC

#include "base/compiler.h"

#include <stdbool.h>
#include <stddef.h>

/* The most axes that one vector takes from a point. */
#define MAX_GROUP (LANES < 4 ? LANES : 4)

typedef enum { LOAD, STORE } direction;

typedef struct {
    size_t size;   /* doubles to move in each row, a multiple of the group */
    size_t stride; /* doubles from one row to the next */
    size_t group;
    /* If not 0, each point's vectors are followed by so many unused ones. A vector's index times
     * `per_point`, in 256ths, then gives its point without a division. */
    size_t padding, per_point;
} row_layout;

BZR_INLINE row_layout packed_rows(size_t size, size_t group)
{
    return (row_layout){.size = size, .stride = size, .group = group};
}

BZR_INLINE size_t vector_index(row_layout r, size_t column)
{
    return column / r.group + (column * r.per_point >> 8) * r.padding;
}

#ifdef VEC_HAS_PERMUTE
/* Transposes the groups in two or three vectors, seen as a matrix with height of `columns`. */
BZR_INLINE void transpose(const vec *in, size_t count, size_t group, size_t columns, vec *out)
{
    long long size = (long long)group, height = (long long)(count * LANES / group / columns);
    UNROLL_KNOWN
    for (size_t i = 0; i < count; i++) {
        vec_index cell = (LANE_NUMBERS + (long long)(i * LANES)) / size;
        vec_index source = (cell % height * (long long)columns + cell / height) * size;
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

/* Rows with no gaps between them that fill two to four vectors move as those whole vectors. */
BZR_INLINE bool fills_vectors(row_layout r)
{
    return BZR_KNOWN(r.size) && BZR_KNOWN(r.stride) && !r.padding && r.size == r.stride &&
           r.size >= 2 * r.group && r.size <= 4 * r.group;
}

BZR_INLINE void move_whole_vectors(direction way, double *memory, row_layout r, vec *v)
{
    size_t count = r.size / r.group, items = LANES / r.group;
    vec packed[4];
    if (way == LOAD) {
        UNROLL_KNOWN
        for (size_t i = 0; i < count; i++)
            packed[i] = vec_load(memory + i * LANES);
        if (count == 4)
            transpose_four(packed, r.group, 2, v);
        else
            transpose(packed, count, r.group, count, v);
        return;
    }
    if (count == 4) {
        vec mixed[4];
        transpose_four((vec[]){v[0], v[2], v[1], v[3]}, r.group, items, mixed);
        packed[0] = mixed[0];
        packed[1] = mixed[2];
        packed[2] = mixed[1];
        packed[3] = mixed[3];
    } else {
        transpose(v, count, r.group, items, packed);
    }
    UNROLL_KNOWN
    for (size_t i = 0; i < count; i++)
        vec_store(memory + i * LANES, packed[i]);
}
#endif

/* Moves `width` doubles of each row from `first`, a power of two of them, in one access a row. The
 * vectors that those accesses fill are a square of groups, so the same rounds take it apart and put
 * it together. */
BZR_INLINE void move_columns(direction way, double *memory, row_layout r, size_t first,
                             size_t width, vec *v)
{
    size_t count = width / r.group;
    memory += first;
    vec square[LANES];
    UNROLL_KNOWN
    for (size_t k = 0; k < count; k++)
        square[k] = way == LOAD ? vec_gather(memory + k * r.stride, count * r.stride, width, width)
                                : v[vector_index(r, first + k * r.group)];
    UNROLL_KNOWN
    for (size_t round = 0; round < 3; round++) {
        size_t apart = (size_t)1 << round;
        UNROLL_KNOWN
        for (size_t k = 0; k < count; k++)
            if (apart < count && !(k & apart))
                vec_exchange(&square[k], &square[k + apart], apart * r.group);
    }
    UNROLL_KNOWN
    for (size_t k = 0; k < count; k++) {
        if (way == LOAD)
            v[vector_index(r, first + k * r.group)] = square[k];
        else
            vec_scatter(memory + k * r.stride, count * r.stride, width, width, square[k]);
    }
}

/* Moves all that it can from `done` on in accesses of this width, and returns how far it got. Where
 * over half of one is left, a last access that overlaps the one before beats several narrow ones.
 */
BZR_INLINE size_t move_by(direction way, double *memory, row_layout r, size_t width, size_t done,
                          vec *v)
{
    if (width > LANES || width < r.group || width > r.size)
        return done;
    size_t whole = (r.size - done) / width;
    REPEAT(i, whole, move_columns(way, memory, r, done + i * width, width, v));
    done += whole * width;
    if (r.size - done <= width / 2)
        return done;
    move_columns(way, memory, r, r.size - width, width, v);
    return r.size;
}

BZR_INLINE void move_rows(direction way, double *memory, row_layout r, vec *v)
{
    if (BZR_KNOWN(r.size) && r.size == r.group && r.stride == r.group) {
        if (way == LOAD)
            v[0] = vec_load(memory);
        else
            vec_store(memory, v[0]);
        return;
    }
#ifdef VEC_HAS_PERMUTE
    if (fills_vectors(r)) {
        move_whole_vectors(way, memory, r, v);
        return;
    }
#endif
#ifdef VEC_HAS_STORE_THREE
    if (way == STORE && !r.padding && r.group == 1 && r.size == 3 && r.stride == 3) {
        vec_store_three(memory, v);
        return;
    }
#endif
    size_t done = move_by(way, memory, r, 8, 0, v);
    done = move_by(way, memory, r, 4, done, v);
    done = move_by(way, memory, r, 2, done, v);
    move_by(way, memory, r, 1, done, v);
}

/* Some axes of every point, for a dimension that no group divides or that is not known. A point
 * narrower than MAX_GROUP leaves lanes idle. */
typedef struct {
    size_t points, dimension;
    size_t width; /* axes to move */
    bool alone;   /* one item in the first lanes, and not one in each group */
} axes;

BZR_INLINE void move_point(direction way, double *memory, axes a, size_t width, vec *v)
{
    size_t stride = a.points * a.dimension;
    if (way == LOAD)
        *v = a.alone ? vec_load_point(memory, width) : vec_gather(memory, stride, MAX_GROUP, width);
    else if (a.alone)
        vec_store_point(memory, width, *v);
    else
        vec_scatter(memory, stride, MAX_GROUP, width, *v);
}

BZR_INLINE void move_axes_of_width(direction way, double *memory, axes a, size_t width, vec *v)
{
    REPEAT(i, a.points, move_point(way, memory + i * a.dimension, a, width, v + i));
}

BZR_INLINE void move_axes(direction way, double *memory, axes a, vec *v)
{
    if (a.width == 2)
        move_axes_of_width(way, memory, a, 2, v);
    else if (a.width == 1 || MAX_GROUP == 2)
        move_axes_of_width(way, memory, a, 1, v);
    else if (a.width == 3)
        move_axes_of_width(way, memory, a, 3, v);
    else
        move_axes_of_width(way, memory, a, MAX_GROUP, v);
}

BZR_INLINE size_t axes_from(size_t axis, size_t dimension)
{
    return dimension - axis < MAX_GROUP ? dimension - axis : MAX_GROUP;
}

#endif
