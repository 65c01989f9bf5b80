#include "keys.h"

/* So few keys are sorted faster by insertion than by merging. */
enum { SHORT_RUN = 8 };

static void merge(const bzr_key *a, const bzr_key *middle, const bzr_key *end, bzr_key *out)
{
    const bzr_key *b = middle;
    while (a < middle && b < end) {
        bool second = bzr_precedes(b, a);
        *out++ = *(second ? b : a);
        b += second;
        a += !second;
    }
    while (a < middle)
        *out++ = *a++;
    while (b < end)
        *out++ = *b++;
}

bezier_status bzr_sort(const char *call, bzr_keys *keys)
{
    size_t count = keys->count;
    for (size_t i = 1; i < count; i++) {
        bzr_key key = keys->at[i];
        size_t j = i;
        for (; j % SHORT_RUN && bzr_precedes(&key, &keys->at[j - 1]); j--)
            keys->at[j] = keys->at[j - 1];
        keys->at[j] = key;
    }
    if (count <= SHORT_RUN)
        return BEZIER_OK;
    TRY(BZR_MAKE_ROOM(call, *keys, count));
    bzr_key *from = keys->at, *to = keys->at + count;
    for (size_t run = SHORT_RUN; run < count; run *= 2) {
        for (size_t first = 0; first < count; first += 2 * run) {
            size_t middle = first + run < count ? first + run : count;
            size_t end = middle + run < count ? middle + run : count;
            merge(from + first, from + middle, from + end, to + first);
        }
        bzr_key *spare = from;
        from = to;
        to = spare;
    }
    if (from != keys->at)
        memcpy(keys->at, from, count * sizeof *from);
    return BEZIER_OK;
}
