#include "status.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static _Thread_local char last_error[256];

void bzr_set_error(const char *call, const char *format, ...)
{
    size_t used = (size_t)snprintf(last_error, sizeof last_error, "%.64s: ", call);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(last_error + used, sizeof last_error - used, format, arguments);
    va_end(arguments);
}

void bzr_rename_error(const char *call)
{
    char old[sizeof last_error];
    memcpy(old, last_error, sizeof old);
    bzr_set_error(call, "%s", old + strcspn(old, " ") + 1);
}

const char *bezier_last_error(void)
{
    return last_error;
}

const char *bezier_status_string(bezier_status status)
{
    static const char *const texts[] = {
        [BEZIER_OK] = "success",
        [BEZIER_ERROR_ARGUMENT] = "invalid argument",
        [BEZIER_ERROR_NOT_FINITE] = "not a finite number",
        [BEZIER_ERROR_LIMIT] = "past a limit of the library",
        [BEZIER_ERROR_NO_MEMORY] = "out of memory",
        [BEZIER_ERROR_CAPACITY] = "buffer too small",
        [BEZIER_ERROR_DEGENERATE] = "no answer exists",
        [BEZIER_ERROR_TOLERANCE] = "tolerance cannot be met",
        [BEZIER_ERROR_SYNTAX] = "syntax error",
    };
    return (size_t)status < sizeof texts / sizeof *texts ? texts[status] : "unknown status";
}
