/* Items known by their index: how to sort them, and how to pick some at random. */
#ifndef BZR_REGION_KEYS_H
#define BZR_REGION_KEYS_H

#include "base/list.h"
#include "base/numbers.h"

/* The index that stands for no item. */
#define BZR_NONE UINT32_MAX

/* A hash that stands in for chance, and is the same in every run. Its high bits are the best. */
BZR_INLINE uint32_t bzr_scramble(uint32_t index)
{
    index *= 0x9e3779b1U;
    return (index ^ index >> 15) * 0x85ebca6bU;
}

/* An item's number, to be sorted by `major` and then `minor`. */
typedef struct {
    double major, minor;
    uint32_t id;
} bzr_key;

typedef BZR_LIST(bzr_key) bzr_keys;

BZR_INLINE bezier_status bzr_add_key(const char *call, bzr_keys *keys, double major, double minor,
                                     size_t id)
{
    TRY(BZR_RESERVE(call, *keys, 1));
    keys->at[keys->count++] = (bzr_key){.major = major, .minor = minor, .id = (uint32_t)id};
    return BEZIER_OK;
}

BZR_INLINE bool bzr_precedes(const bzr_key *a, const bzr_key *b)
{
    return (a->major < b->major) | ((a->major == b->major) & (a->minor < b->minor));
}

/* Equal keys keep their order, so that, unlike with qsort, every platform gives the same. */
bezier_status bzr_sort(const char *call, bzr_keys *keys);

/* Whether `a` must come before `b`. Answers that contradict each other only spoil the order. */
typedef bool bzr_comparison(const void *context, const bzr_key *a, const bzr_key *b);

bezier_status bzr_sort_by(const char *call, bzr_keys *keys, bzr_comparison *precedes,
                          const void *context);

#endif
