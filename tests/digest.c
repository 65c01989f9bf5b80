/* Prints the back end, and then for each call a hash of its results on a seeded workload. Calls
 * that make arcs from angles are left out. It needs only standard C, so it runs on every platform.
 */
#include "support/operations.h"
#include "support/tour.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { COUNT = 37, ROOM = COUNT * 128, SCENES = 400, MOST_CALLS = 256 };

typedef struct {
    char call[80];
    uint64_t hash;
} entry;

static entry entries[MOST_CALLS];
static size_t entry_count;

static void record(const char *call, uint64_t hash)
{
    entry *e = entries;
    while (e < entries + entry_count && strcmp(e->call, call) != 0)
        e++;
    if (e == entries + entry_count) {
        PROMISE(++entry_count <= MOST_CALLS, "too many calls");
        snprintf(e->call, sizeof e->call, "%s", call);
    }
    e->hash = e->hash * 3 + hash;
}

static void absorb(const char *call, bezier_status status, const double *values, size_t count)
{
    record(call, hash_numbers(EMPTY_HASH + (uint64_t)status, values, count));
}

/* Batches that are long enough for every kernel, which the tour's are not. */
static void hash_kernels(void)
{
    static const char *const calls[OPERATION_COUNT] = {
        [EVALUATE] = "bezier_batch_evaluate",  [LEFT] = "bezier_batch_split",
        [RIGHT] = "bezier_batch_split",        [SUBINTERVAL] = "bezier_batch_subinterval",
        [REVERSE] = "bezier_batch_reverse",    [RAISE_ONE] = "bezier_batch_elevate",
        [RAISE_THREE] = "bezier_batch_elevate"};
    static double points[ROOM], out[ROOM], t0[COUNT], t1[COUNT];
    for (const shape *s = shapes; s < shapes + SHAPE_COUNT; s++) {
        for (size_t i = 0; i < COUNT; i++) {
            random_points(*s, points + i * shape_size(*s));
            t0[i] = random_parameter();
            /* The first blocks stay in the variants, and the rest leave them. */
            t1[i] = i < COUNT / 2 ? random_between(0, 1) : random_between(-1, 2);
        }
        for (operation op = EVALUATE; op < OPERATION_COUNT; op++)
            absorb(calls[op], run_batch(op, COUNT, *s, points, t0, t1, out, NULL), out,
                   COUNT * shape_size(result_shape(op, *s)));
        bezier_curve *curve;
        PROMISE(bezier_curve_create(s->dimension, s->degree, points, &curve) == BEZIER_OK,
                "no curve");
        absorb("bezier_curve_evaluate_many", bezier_curve_evaluate_many(curve, COUNT, t0, out), out,
               COUNT * s->dimension);
        bezier_curve_destroy(curve);
        for (size_t i = 0; i <= s->degree; i++)
            out[i] = random_between(0.25, 4);
        PROMISE(bezier_curve_create_rational(s->dimension, s->degree, points, out, &curve) ==
                    BEZIER_OK,
                "no curve");
        absorb("bezier_curve_evaluate_many", bezier_curve_evaluate_many(curve, COUNT, t0, out), out,
               COUNT * s->dimension);
        absorb("bezier_curve_derivatives_many",
               bezier_curve_derivatives_many(curve, COUNT, t0, 2, out), out,
               3 * COUNT * s->dimension);
        bezier_curve_destroy(curve);
    }
}

static int compare_calls(const void *one, const void *other)
{
    return strcmp(((const entry *)one)->call, ((const entry *)other)->call);
}

int main(void)
{
    hash_kernels();
    for (int i = 0; i < SCENES; i++) {
        scene *s = random_scene(ANY_EXPONENT, false);
        record_tour(s, record);
        destroy_scene(s);
    }
    qsort(entries, entry_count, sizeof *entries, compare_calls);
    puts(bezier_backend());
    for (size_t i = 0; i < entry_count; i++)
        printf("%016" PRIx64 " %s\n", entries[i].hash, entries[i].call);
    return 0;
}
