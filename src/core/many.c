#include "many.h"

#include "batch.h"

#include <stdio.h>
#include <string.h>

static bzr_array whole(bzr_column column, size_t count)
{
    return (bzr_array){
        .name = column.name, .start = column.start, .bytes = count * column.entry_bytes};
}

bezier_status bzr_check_columns(const char *call, size_t count, const bzr_column *columns,
                                size_t column_count)
{
    for (size_t i = 0; i < column_count; i++)
        TRY(bzr_check_count(call, count, columns[i].entry_bytes));
    for (size_t i = 0; count > 0 && i < column_count; i++) {
        if (!columns[i].optional)
            TRY(bzr_check_pointer(call, columns[i].name, columns[i].start));
        for (size_t k = 0; columns[i].output && k < i; k++)
            TRY(bzr_check_apart(call, whole(columns[i], count), whole(columns[k], count),
                                !columns[k].output));
    }
    return BEZIER_OK;
}

void bzr_keep_failure(bzr_first_failure *first, size_t item, bezier_status status)
{
    if (first->status != BEZIER_OK)
        return;
    const char *message = bezier_last_error();
    first->status = status;
    first->item = item;
    /* The cause follows the call's name and a space. */
    (void)snprintf(first->cause, sizeof first->cause, "%s", message + strcspn(message, " ") + 1);
}

void bzr_mark_failed(double *array, size_t item, size_t width)
{
    for (size_t i = 0; array && i < width; i++)
        array[item * width + i] = NAN;
}
