/* Arrays that grow, and the one sort that this floor needs. */
#ifndef BZR_REGION_LIST_H
#define BZR_REGION_LIST_H

#include "base/numbers.h"
#include "base/status.h"

/* The index that stands for no item. */
#define BZR_NONE UINT32_MAX

/* A list starts as all zeros, and its owner frees `at`. */
#define BZR_LIST(type)          \
    struct {                    \
        type *at;               \
        size_t count, capacity; \
    }

/* `at` is the address of a list's pointer. */
bezier_status bzr_grow_list(const char *call, void *at, size_t *capacity, size_t needed,
                            size_t size);

/* Makes room for `more` items, which may move those that are there. */
#define BZR_MAKE_ROOM(call, list, more)                                             \
    (LIKELY((list).count + (more) <= (list).capacity)                               \
         ? BEZIER_OK                                                                \
         : bzr_grow_list(call, &(list).at, &(list).capacity, (list).count + (more), \
                         sizeof *(list).at))

typedef struct {
    double major, minor;
    uint32_t id;
} bzr_key;

typedef BZR_LIST(bzr_key) bzr_keys;

BZR_INLINE bezier_status bzr_add_key(const char *call, bzr_keys *keys, double major, double minor,
                                     size_t id)
{
    TRY(BZR_MAKE_ROOM(call, *keys, 1));
    keys->at[keys->count++] = (bzr_key){.major = major, .minor = minor, .id = (uint32_t)id};
    return BEZIER_OK;
}

BZR_INLINE bool bzr_precedes(const bzr_key *a, const bzr_key *b)
{
    return (a->major < b->major) | ((a->major == b->major) & (a->minor < b->minor));
}

/* Equal keys keep their order, so that, unlike with qsort, every platform gives the same. */
bezier_status bzr_sort(const char *call, bzr_keys *keys);

#endif
