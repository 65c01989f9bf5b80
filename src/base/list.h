/* Arrays on the heap, and lists, which grow. */
#ifndef BZR_BASE_LIST_H
#define BZR_BASE_LIST_H

#include "status.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>

BZR_COLD void bzr_no_memory(const char *call, uint64_t count, size_t size);

BZR_INLINE void *bzr_allocate(const char *call, uint64_t count, size_t size)
{
    void *items = count <= PTRDIFF_MAX / size ? malloc(count ? (size_t)count * size : 1) : NULL;
    if (UNLIKELY(!items))
        bzr_no_memory(call, count, size);
    return items;
}

/* Points `pointer` to `count` new items of `size` bytes, or else to NULL, and gives the status. */
#define BZR_ALLOCATE(call, pointer, count, size) \
    (((pointer) = bzr_allocate(call, count, size)) ? BEZIER_OK : BEZIER_ERROR_NO_MEMORY)

/* A list starts as all zeros, or in a buffer, and ends with BZR_FREE. */
#define BZR_LIST(type)          \
    struct {                    \
        type *at;               \
        size_t count, capacity; \
        bool in_buffer;         \
    }

/* Starts a list in an array of its owner's, so that a short one needs no allocation. */
#define BZR_START_IN(list, array)                                                              \
    ((list).at = (array), (list).count = 0, (list).capacity = sizeof(array) / sizeof *(array), \
     (list).in_buffer = true)

#define BZR_FREE(list) ((list).in_buffer ? (void)0 : free((list).at))

/* For BZR_RESERVE. `at` is the address of a list's pointer. */
bezier_status bzr_grow_list(const char *call, void *at, size_t *capacity, bool *in_buffer,
                            size_t count, size_t more, size_t size);

/* Makes room for `more` items, which may move those that are there. */
#define BZR_RESERVE(call, list, more)                                                         \
    (LIKELY((list).count + (more) <= (list).capacity)                                         \
         ? BEZIER_OK                                                                          \
         : bzr_grow_list(call, &(list).at, &(list).capacity, &(list).in_buffer, (list).count, \
                         more, sizeof *(list).at))

#endif
