/* An array on the heap that grows. It starts as all zeros, and its owner frees `items`. */
#ifndef BZR_PATH_LIST_H
#define BZR_PATH_LIST_H

#include "base/status.h"

#include <stdlib.h>

typedef struct {
    void *items;
    size_t count, capacity;
} bzr_list;

/* Makes room for `more` items of `size` bytes after the present ones. */
BZR_INLINE bezier_status bzr_list_reserve(const char *call, bzr_list *list, size_t more,
                                          size_t size)
{
    enum { LEAST = 64 }; /* enough for most glyphs at once */
    if (LIKELY(list->items && more <= list->capacity - list->count))
        return BEZIER_OK;
    size_t capacity = 2 * list->count + more + LEAST;
    void *larger = capacity <= PTRDIFF_MAX / size ? realloc(list->items, capacity * size) : NULL;
    if (!larger)
        return FAIL(call, BEZIER_ERROR_NO_MEMORY, "no memory for a list of %zu", capacity);
    list->items = larger;
    list->capacity = capacity;
    return BEZIER_OK;
}

#endif
