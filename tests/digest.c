/* Prints the back end and a hash of its results on a seeded workload. */
#include "support/operations.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { COUNT = 37, ROOM = COUNT * 128 };

static uint64_t hash = 0xcbf29ce484222325U;

/* FNV-1a, on the numbers' bits from the lowest byte up. */
static void absorb(bezier_status status, const double *values, size_t count)
{
    hash += (uint64_t)status;
    for (size_t i = 0; i < count; i++) {
        uint64_t bits;
        memcpy(&bits, &values[i], sizeof bits);
        for (int shift = 0; shift < 64; shift += 8)
            hash = (hash ^ (bits >> shift & 0xff)) * 0x100000001b3U;
    }
}

/* In a box of 1, since a tolerance must suit the curve. */
static void absorb_measures(shape s, int rational)
{
    static double points[128], weights[128], out[ROOM];
    for (size_t i = 0; i < LENGTH(points); i++) {
        points[i] = random_between(-1, 1);
        weights[i] = random_between(0.5, 2);
    }
    bezier_curve *curve;
    bezier_ruler *ruler;
    size_t count = 0;
    absorb(rational ? bezier_curve_create_rational(s.dimension, s.degree, points, weights, &curve)
                    : bezier_curve_create(s.dimension, s.degree, points, &curve),
           out, 0);
    absorb(bezier_curve_bounds(curve, out, out + s.dimension), out, 2 * s.dimension);
    absorb(bezier_curve_tangent(curve, 0.3, out), out, s.dimension);
    absorb(bezier_curve_length(curve, 0, 1, 1e-9, out), out, 1);
    absorb(bezier_curve_parameter_at_length(curve, 0.3, 0, out), out, 1);
    absorb(bezier_curve_nearest(curve, weights, out, out + 1), out, 2);
    absorb(bezier_curve_solve(curve, 0, 0, 99, out, &count), out, 1);
    absorb(bezier_curve_flatten(curve, 0.01, ROOM, out, NULL, &count), out, 2);
    absorb(bezier_ruler_create(curve, 1e-9, &ruler), out, count);
    absorb(bezier_ruler_space_evenly(ruler, COUNT, out), out, COUNT);
    bezier_ruler_destroy(ruler);
    bezier_curve_destroy(curve);
}

int main(void)
{
    static double points[ROOM], out[ROOM], t0[COUNT], t1[COUNT];
    for (const shape *s = shapes; s < shapes + SHAPE_COUNT; s++) {
        for (size_t i = 0; i < COUNT; i++) {
            random_points(*s, points + i * shape_size(*s));
            t0[i] = random_parameter();
            t1[i] = random_between(-1, 2);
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
        absorb_measures(*s, 0);
        absorb_measures(*s, 1);
    }
    printf("%s %016" PRIx64 "\n", bezier_backend(), hash);
    return 0;
}
