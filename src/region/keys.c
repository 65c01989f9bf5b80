#include "keys.h"

/* So few keys are sorted faster by insertion than by merging. */
enum { SHORT_RUN = 8 };

BZR_INLINE void merge(const bzr_key *a, const bzr_key *middle, const bzr_key *end, bzr_key *out,
                      bzr_comparison *precedes, const void *context)
{
    const bzr_key *b = middle;
    while (a < middle && b < end) {
        bool second = precedes(context, b, a);
        *out++ = *(second ? b : a);
        b += second;
        a += !second;
    }
    while (a < middle)
        *out++ = *a++;
    while (b < end)
        *out++ = *b++;
}

BZR_INLINE bezier_status sort(const char *call, bzr_keys *keys, bzr_comparison *precedes,
                              const void *context)
{
    size_t count = keys->count;
    for (size_t i = 1; i < count; i++) {
        bzr_key key = keys->at[i];
        size_t j = i;
        for (; j % SHORT_RUN && precedes(context, &key, &keys->at[j - 1]); j--)
            keys->at[j] = keys->at[j - 1];
        keys->at[j] = key;
    }
    if (count <= SHORT_RUN)
        return BEZIER_OK;
    TRY(BZR_RESERVE(call, *keys, count));
    bzr_key *from = keys->at, *to = keys->at + count;
    for (size_t run = SHORT_RUN; run < count; run *= 2) {
        for (size_t first = 0; first < count; first += 2 * run) {
            size_t middle = first + run < count ? first + run : count;
            size_t end = middle + run < count ? middle + run : count;
            merge(from + first, from + middle, from + end, to + first, precedes, context);
        }
        bzr_key *spare = from;
        from = to;
        to = spare;
    }
    if (from != keys->at)
        memcpy(keys->at, from, count * sizeof *from);
    return BEZIER_OK;
}

static bool by_numbers(const void *context, const bzr_key *a, const bzr_key *b)
{
    (void)context;
    return bzr_precedes(a, b);
}

bezier_status bzr_sort(const char *call, bzr_keys *keys)
{
    return sort(call, keys, by_numbers, NULL);
}

bezier_status bzr_sort_by(const char *call, bzr_keys *keys, bzr_comparison *precedes,
                          const void *context)
{
    return sort(call, keys, precedes, context);
}
