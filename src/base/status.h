/* The lowest floor: what every other one needs, and no geometry.
 *
 * This file is the one way to fail. checks.h refuses bad arguments, results.h hands answers over,
 * numbers.h has small helpers on doubles, scratch.h working memory, work_limits.h the limits on a
 * call's work, and compiler.h attributes.
 *
 * Throughout the library, `call` is the public function's __func__, which starts each message. */
#ifndef BZR_BASE_STATUS_H
#define BZR_BASE_STATUS_H

#include "compiler.h"

#include <bezier/bezier.h>

BZR_COLD BZR_PRINTF(2, 3) void bzr_set_error(const char *call, const char *format, ...);

/* Every failure passes through here. As a macro, it lets the compiler see the status. */
#define FAIL(call, status, ...) (bzr_set_error(call, __VA_ARGS__), status)

BZR_COLD void bzr_rename_error(const char *call);

/* Passes on the status of a public call made on behalf of `call`, which takes over its message. */
BZR_INLINE bezier_status bzr_on_behalf(const char *call, bezier_status status)
{
    if (UNLIKELY(status != BEZIER_OK))
        bzr_rename_error(call);
    return status;
}

/* Returns from the calling function if a step fails. */
#define TRY(step)                               \
    do {                                        \
        bezier_status step_status = (step);     \
        if (UNLIKELY(step_status != BEZIER_OK)) \
            return step_status;                 \
    } while (0)

#endif
