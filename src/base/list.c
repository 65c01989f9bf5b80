#include "list.h"

#include <string.h>

/* A list starts with about the largest block that allocators keep at hand. */
enum { FIRST_BYTES = 1024 };

void bzr_no_memory(const char *call, uint64_t count, size_t size)
{
    bzr_set_error(call, "no memory for %.0f bytes", (double)count * (double)size);
}

bezier_status bzr_grow_list(const char *call, void *at, size_t *capacity, bool *in_buffer,
                            size_t count, size_t more, size_t size)
{
    size_t larger = *capacity ? 2 * *capacity : FIRST_BYTES / size;
    larger = larger > count + more ? larger : count + more;
    void *old;
    memcpy(&old, at, sizeof old);
    void *items = larger > PTRDIFF_MAX / size ? NULL
                  : old && !*in_buffer        ? realloc(old, larger * size)
                                              : malloc(larger * size);
    if (!items) {
        bzr_no_memory(call, larger, size);
        return BEZIER_ERROR_NO_MEMORY;
    }
    if (old && *in_buffer)
        memcpy(items, old, count * size);
    memcpy(at, &items, sizeof items);
    *capacity = larger;
    *in_buffer = false;
    return BEZIER_OK;
}
