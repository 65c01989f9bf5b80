/* Prints the back end and two hashes of its results on a seeded workload: of the core, and of every
 * call that makes no arc from angles. It needs only standard C, so it runs on every platform. */
#include "support/operations.h"
#include "support/tour.h"

#include <inttypes.h>
#include <stdio.h>

enum { COUNT = 37, ROOM = COUNT * 128, SCENES = 400 };

static uint64_t hash = EMPTY_HASH;

static void absorb(bezier_status status, const double *values, size_t count)
{
    hash = hash_numbers(hash + (uint64_t)status, values, count);
}

static uint64_t hash_all_calls(void)
{
    uint64_t sum = 0;
    for (int i = 0; i < SCENES; i++) {
        scene *s = random_scene(ANY_EXPONENT, false);
        sum += take_tour(s, NULL);
        destroy_scene(s);
    }
    return sum;
}

int main(void)
{
    static double points[ROOM], out[ROOM], t0[COUNT], t1[COUNT];
    for (const shape *s = shapes; s < shapes + SHAPE_COUNT; s++) {
        for (size_t i = 0; i < COUNT; i++) {
            random_points(*s, points + i * shape_size(*s));
            t0[i] = random_parameter();
            /* The first blocks stay in the variants, and the rest leave them. */
            t1[i] = i < COUNT / 2 ? random_between(0, 1) : random_between(-1, 2);
        }
        for (operation op = EVALUATE; op < OPERATION_COUNT; op++)
            absorb(run_batch(op, COUNT, *s, points, t0, t1, out, NULL), out,
                   COUNT * shape_size(result_shape(op, *s)));
        bezier_curve *curve;
        if (bezier_curve_create(s->dimension, s->degree, points, &curve) != BEZIER_OK)
            return 1;
        absorb(bezier_curve_evaluate_many(curve, COUNT, t0, out), out, COUNT * s->dimension);
        bezier_curve_destroy(curve);
        for (size_t i = 0; i <= s->degree; i++)
            out[i] = random_between(0.25, 4);
        if (bezier_curve_create_rational(s->dimension, s->degree, points, out, &curve) != BEZIER_OK)
            return 1;
        absorb(bezier_curve_evaluate_many(curve, COUNT, t0, out), out, COUNT * s->dimension);
        absorb(bezier_curve_derivatives_many(curve, COUNT, t0, 2, out), out,
               3 * COUNT * s->dimension);
        bezier_curve_destroy(curve);
    }
    printf("%s %016" PRIx64 " %016" PRIx64 "\n", bezier_backend(), hash, hash_all_calls());
    return 0;
}
