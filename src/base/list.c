#include "list.h"

#include <stdint.h>
#include <string.h>

/* A list starts with about the largest block that allocators keep at hand. */
enum { FIRST_BYTES = 1024 };

bezier_status bzr_grow_list(const char *call, void *at, size_t *capacity, size_t needed,
                            size_t size)
{
    size_t larger = *capacity ? 2 * *capacity : FIRST_BYTES / size;
    larger = larger > needed ? larger : needed;
    void *items;
    memcpy(&items, at, sizeof items);
    items = larger > PTRDIFF_MAX / size ? NULL
            : items                     ? realloc(items, larger * size)
                                        : malloc(larger * size);
    if (!items)
        return FAIL(call, BEZIER_ERROR_NO_MEMORY, "no memory for %zu items of %zu bytes", larger,
                    size);
    memcpy(at, &items, sizeof items);
    *capacity = larger;
    return BEZIER_OK;
}
