/** @file
 * Part of bezier.h, which is the header to include and has the rules for every call. */
#ifndef BEZIER_BEZIER_SVG_H
#define BEZIER_BEZIER_SVG_H

#include <bezier/paths.h>

#ifdef __cplusplus
extern "C" {
#endif

/** @defgroup svg SVG path data
 * The rules of @ref paths "paths" apply.
 * @{ */

/** The most bytes of path data that are read. */
#define BEZIER_MAX_SVG_LENGTH 536870912

/** Reads SVG path data, the `d` attribute, by the rules of SVG 2 and in any locale.
 *
 * The text need not end in NUL, and may be empty. Also accepted are a UTF-8 byte-order mark, a
 * number that ends in a dot, and a comma after a command's last number. Arcs become exact rational
 * quadratics. `error_offset`, unless `NULL`, gets the byte at which bad text stops being valid.
 *
 * - Errors: ::BEZIER_ERROR_SYNTAX; ::BEZIER_ERROR_NOT_FINITE for a coordinate that overflows;
 *   ::BEZIER_ERROR_LIMIT past ::BEZIER_MAX_SVG_LENGTH.
 * - Cost: linear in the text.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_parse_svg(const char *text, size_t length, bezier_path **out,
                                               size_t *error_offset);

/** Writes SVG path data and a NUL, which `*count` includes.
 *
 * Lines and polynomials up to cubics read back exactly, from the fewest digits that can. Other
 * segments become cubics within `tolerance`. A buffer that is too short is left as empty text.
 *
 * - Errors: those of bezier_path_approximate(); ::BEZIER_ERROR_CAPACITY.
 * - Cost: linear in the text.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_write_svg(const bezier_path *path, double tolerance,
                                               size_t capacity, char *text, size_t *count);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
