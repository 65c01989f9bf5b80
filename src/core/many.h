/* What the calls share that answer many queries, or *items*, one after another: the check of their
 * arrays, and going on past an item that fails. */
#ifndef BZR_CORE_MANY_H
#define BZR_CORE_MANY_H

#include "base/checks.h"

#include <stdbool.h>

/* An array with an entry for each item. */
typedef struct {
    const char *name;
    const void *start;
    size_t entry_bytes;
    bool output, optional;
} bzr_column;

/* These name the array as the public function does. An entry has `width` numbers. */
#define BZR_COLUMN(array, width, ...)                                                           \
    {                                                                                           \
        .name = #array, .start = (array), .entry_bytes = (width) * sizeof *(array), __VA_ARGS__ \
    }
#define BZR_IN(array, width) BZR_COLUMN(array, width, .output = false)
#define BZR_OUT(array, width) BZR_COLUMN(array, width, .output = true)
#define BZR_OPTIONAL_OUT(array, width) BZR_COLUMN(array, width, .output = true, .optional = true)

/* That the arrays could exist, are there, and overlap only as a batch's may. Inputs come first. */
bezier_status bzr_check_columns(const char *call, size_t count, const bzr_column *columns,
                                size_t column_count);

#define REQUIRE_COLUMNS(call, count, ...)                                               \
    do {                                                                                \
        const bzr_column columns[] = {__VA_ARGS__};                                     \
        TRY(bzr_check_columns(call, count, columns, sizeof columns / sizeof *columns)); \
    } while (0)

/* The first item that failed. Later ones overwrite the thread's message, so its cause is kept. */
typedef struct {
    bezier_status status;
    size_t item;
    char cause[200];
} bzr_first_failure;

BZR_COLD void bzr_keep_failure(bzr_first_failure *first, size_t item, bezier_status status);

/* Takes an item's status, and says whether its outputs must be marked. */
BZR_INLINE bool bzr_item_fails(bzr_first_failure *first, size_t item, bezier_status status)
{
    if (LIKELY(status == BEZIER_OK))
        return false;
    bzr_keep_failure(first, item, status);
    return true;
}

/* Fills an item's entry with NaN, unless the array is NULL. */
BZR_COLD void bzr_mark_failed(double *array, size_t item, size_t width);

/* The status of the whole call. */
BZR_INLINE bezier_status bzr_report_items(const char *call, const bzr_first_failure *first)
{
    return first->status == BEZIER_OK
               ? BEZIER_OK
               : FAIL(call, first->status, "item %zu: %s", first->item, first->cause);
}

/* An item's entry in an array that may be NULL. */
#define BZR_ENTRY(array, item, width) ((array) ? (array) + (item) * (width) : NULL)

#endif
