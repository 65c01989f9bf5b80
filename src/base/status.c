#include "status.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

/* The library's only thread-local variable. Its file must not be built with -fno-plt.
 *
 * On ppc64el, GNU ld marks a library as calling __tls_get_addr through a stub of its own. So
 * glibc's loader rewrites the argument to module 0 and an offset from the thread pointer, which
 * that stub answers by itself: `cmpdi r0,0; add r3,r12,r13; beqlr`. With -fno-plt, GCC calls by
 * `mtctr r12; bctrl`, past the stub, and ld 2.40 leaves the mark on. The real function's `ldx
 * r9,r4,r9` then takes entry 0 of the thread's table of modules, a generation count, for the
 * address of our storage. It returns a pointer such as 0x1001, and the first use of that faults. */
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
