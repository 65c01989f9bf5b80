/* Arrays on the heap that grow. */
#ifndef BZR_BASE_LIST_H
#define BZR_BASE_LIST_H

#include "status.h"

#include <stdlib.h>

/* A list starts as all zeros, and its owner frees `at`. */
#define BZR_LIST(type)          \
    struct {                    \
        type *at;               \
        size_t count, capacity; \
    }

/* For BZR_RESERVE. `at` is the address of a list's pointer. */
bezier_status bzr_grow_list(const char *call, void *at, size_t *capacity, size_t needed,
                            size_t size);

/* Makes room for `more` items, which may move those that are there. */
#define BZR_RESERVE(call, list, more)                                               \
    (LIKELY((list).count + (more) <= (list).capacity)                               \
         ? BEZIER_OK                                                                \
         : bzr_grow_list(call, &(list).at, &(list).capacity, (list).count + (more), \
                         sizeof *(list).at))

#endif
