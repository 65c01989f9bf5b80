/* Stratified importance sampling. The bounds are laid end to end and cut into equal strata, and the
 * segment at one place in each is counted. Its count over its bound, times the total, estimates the
 * whole. So a costly segment is not missed among cheap ones, and is not taken for typical either.
 */
#include "estimate.h"

/* The first sample settles all but the cases near the limit. Each further one is so many times
 * larger, up to one that is right within a few per cent. */
enum { FIRST_STRATA = 32, GROWTH = 8, MOST_STRATA = 2048 };
/* An estimate is sure to within so many standard errors, and as many strata for what the sample may
 * have missed altogether. A lower number could refuse a result that is within the limit. */
#define DOUBT 4
/* Places within the strata advance by the golden ratio, which falls in step with no period of a
 * path. */
#define GOLDEN 0.6180339887498949

bezier_status bzr_too_many(const char *call, const char *what)
{
    return FAIL(call, BEZIER_ERROR_LIMIT, "tolerance would take more than 2^24 %s", what);
}

typedef struct {
    double value, doubt;
} estimate;

static bezier_status count_all(const bezier_path *path, size_t first, size_t end,
                               const bzr_counter *c, estimate *e)
{
    *e = (estimate){0};
    for (size_t i = first; i < end && e->value <= (double)bzr_most.made; i++) {
        double count = 0;
        if (c->bound(c->context, bzr_segment(path, i)) > 0)
            TRY(c->count(c->context, bzr_segment(path, i), &count));
        e->value += count;
    }
    return BEZIER_OK;
}

static bezier_status count_some(const bezier_path *path, size_t first, size_t end,
                                const bzr_counter *c, double total, double strata, estimate *e)
{
    double passed = 0, taken = 0, place = 0.5, sum = 0, squares = 0;
    for (size_t i = first; i < end; i++) {
        double bound = c->bound(c->context, bzr_segment(path, i)), hits = 0, count = 0;
        for (passed += bound; taken < strata && (taken + place) * total < passed * strata;
             taken++, hits++)
            place += place + GOLDEN < 1 ? GOLDEN : GOLDEN - 1;
        if (hits == 0)
            continue;
        TRY(c->count(c->context, bzr_segment(path, i), &count));
        sum += hits * (count / bound);
        squares += hits * (count / bound) * (count / bound);
    }
    double mean = sum / strata, variance = bzr_max(squares / strata - mean * mean, 0);
    *e = (estimate){.value = total * mean,
                    .doubt = DOUBT * total * (sqrt(variance / strata) + mean / strata)};
    return BEZIER_OK;
}

bezier_status bzr_sample_segments(const char *call, const bezier_path *path, size_t first,
                                  size_t end, const bzr_counter *counter, double total)
{
    for (size_t strata = FIRST_STRATA; strata <= MOST_STRATA; strata *= GROWTH) {
        estimate e;
        TRY(end - first <= strata
                ? count_all(path, first, end, counter, &e)
                : count_some(path, first, end, counter, total, (double)strata, &e));
        if (e.value <= (double)bzr_most.made)
            break;
        if (e.value - e.doubt > (double)bzr_most.made)
            return bzr_too_many(call, counter->what);
    }
    return BEZIER_OK;
}
