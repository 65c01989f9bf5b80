/** @file
 * Part of bezier.h, which is the header to include and has the rules for every call. */
#ifndef BEZIER_BEZIER_COMMON_H
#define BEZIER_BEZIER_COMMON_H

#include <bezier/version.h>

#include <stddef.h>
#include <stdint.h>

/** Marks the calls that the shared library exports. */
#if defined(__GNUC__) && !defined(_WIN32)
#define BEZIER_API __attribute__((visibility("default")))
#else
#define BEZIER_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup status Statuses, limits and versions
 * @{ */

/** The outcome of a call. The numbers never change. */
typedef enum bezier_status {
    BEZIER_OK = 0,               /**< Success. */
    BEZIER_ERROR_ARGUMENT = 1,   /**< `NULL`, dimension 0, a bad order or index, a mismatch. */
    BEZIER_ERROR_NOT_FINITE = 2, /**< NaN or infinity was given, or the result overflows. */
    BEZIER_ERROR_LIMIT = 3,      /**< Past a documented limit of degree, dimension, size or work. */
    BEZIER_ERROR_NO_MEMORY = 4,  /**< An allocation failed. */
    BEZIER_ERROR_CAPACITY = 5,   /**< The caller's buffer is too small. */
    BEZIER_ERROR_DEGENERATE = 6, /**< No answer exists. */
    BEZIER_ERROR_TOLERANCE = 7,  /**< The tolerance cannot be met. */
    BEZIER_ERROR_SYNTAX = 8      /**< The text is not valid. */
} bezier_status;

/** The highest degree of a curve. */
#define BEZIER_MAX_DEGREE 1024
/** The most coordinates that a point may have. */
#define BEZIER_MAX_DIMENSION 1024

/** Describes a status in a few English words. A number that is no status gives "unknown status".
 * @since 1.0 */
BEZIER_API const char *bezier_status_string(bezier_status status);

/** Names the call and the cause of this thread's last failure, or is empty before the first.
 *
 * Success does not clear it. The text is for people, and its wording may change.
 *
 * - Ownership: the library's; valid until this thread fails again or ends.
 * @since 1.0 */
BEZIER_API const char *bezier_last_error(void);

/** Gives the version of the library in use, as major * 10000 + minor * 100 + patch.
 * @since 1.0 */
BEZIER_API uint32_t bezier_version(void);

/** Gives the version of the library in use as text, such as "1.0.0".
 * @since 1.0 */
BEZIER_API const char *bezier_version_string(void);

/** Names the vector kernels in use: "baseline", "avx2", "avx512" or "neon".
 *
 * The first call that needs kernels picks the widest that the processor has, or those named by the
 * environment variable `BEZIER_BACKEND` if it has them. All give the same numbers.
 * @since 1.0 */
BEZIER_API const char *bezier_backend(void);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
