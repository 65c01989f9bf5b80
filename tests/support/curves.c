#include "curves.h"

#include <stdlib.h>

const shape shapes[SHAPE_COUNT] = {
    {1, 0}, {2, 0}, {5, 0}, {1, 1}, {2, 1},  {3, 1},  {4, 1},  {6, 1},  {1, 2},  {2, 2}, {3, 2},
    {4, 2}, {7, 2}, {1, 3}, {2, 3}, {3, 3},  {4, 3},  {5, 3},  {9, 3},  {1, 4},  {2, 4}, {3, 4},
    {1, 5}, {4, 5}, {6, 6}, {7, 7}, {3, 10}, {2, 24}, {1, 32}, {2, 33}, {1, 64},
};

size_t shape_size(shape s)
{
    return (s.degree + 1) * s.dimension;
}

static uint64_t state;

void restart_random(void)
{
    state = 0;
}

/* The top 53 bits of Knuth's 64-bit linear congruential generator. */
static uint64_t random_bits(void)
{
    if (state == 0) {
        const char *seed = getenv("BEZIER_TEST_SEED");
        state = 2026 + (seed ? strtoull(seed, NULL, 10) * 0x9e3779b97f4a7c15U : 0);
    }
    state = state * 6364136223846793005U + 1442695040888963407U;
    return state >> 11;
}

size_t random_below(size_t limit)
{
    return (size_t)((random_bits() >> 21) % limit);
}

double random_between(double low, double high)
{
    return low + (high - low) * ((double)random_bits() * 0x1p-53);
}

double random_parameter(void)
{
    static const double special[] = {0, 1, 0.5, 0.5 + 0x1p-53, 0x1p-70, 1 - 0x1p-53};
    size_t pick = random_below(3 * LENGTH(special));
    /* A third has all 53 bits even when small, so that 1 - t rounds. */
    return pick < LENGTH(special) ? special[pick] : random_between(0, 3) / 3;
}

void random_points(shape s, double *points)
{
    static const double frames[][2] = {{1, 0},     {1000, 0}, {1e-7, 0},  {1e-200, 0},
                                       {1e200, 0}, {1, 1e9},  {0.1, -0.3}};
    for (size_t axis = 0; axis < s.dimension; axis++) {
        const double *frame = frames[random_below(LENGTH(frames))];
        int alternating = random_below(4) == 0;
        for (size_t i = 0; i <= s.degree; i++) {
            double x = random_between(alternating ? 0.9 : -1, 1);
            points[i * s.dimension + axis] = frame[1] + frame[0] * (alternating && i % 2 ? -x : x);
        }
    }
}
