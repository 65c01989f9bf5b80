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
 * The text need not end in NUL, and may be empty or `none`. Also accepted are a UTF-8 byte-order
 * mark, a number that ends in a dot, and a comma after a command's last number. `error_offset`,
 * unless `NULL`, gets the byte at which bad text stops being valid.
 *
 * Relative coordinates and mirrored handles are summed as decimals, exactly to 1079 places, and
 * each coordinate is the double nearest to its sum. Arcs become exact rational quadratics, as by
 * bezier_builder_arc_to(), over the chord that the decimals give.
 *
 * - Errors: ::BEZIER_ERROR_SYNTAX; ::BEZIER_ERROR_NOT_FINITE for a coordinate that overflows;
 *   ::BEZIER_ERROR_LIMIT past ::BEZIER_MAX_SVG_LENGTH.
 * - Cost: linear in the text.
 * @since 1.0 */
BEZIER_API bezier_status bezier_path_parse_svg(const char *text, size_t length, bezier_path **out,
                                               size_t *error_offset);

/** Reads path data up to its first error, which is the part that SVG draws.
 *
 * Bad text, or a coordinate that overflows, is no failure here: `*out` has each whole segment
 * before it, perhaps none. `used`, unless `NULL`, gets the length of the text that gave those,
 * which bezier_path_parse_svg() would read as the same path. It is less than `length` exactly if
 * there is an error, and then bezier_last_error() gives the cause, as after a failure.
 *
 * - Errors: ::BEZIER_ERROR_LIMIT past ::BEZIER_MAX_SVG_LENGTH.
 * - Cost: linear in the text.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_parse_svg_prefix(const char *text, size_t length,
                                                      bezier_path **out, size_t *used);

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

/** Writes short path data, with at most `decimals` places and with arcs as `A`, and a NUL, which
 * `*count` includes.
 *
 * What the text draws is within `tolerance` + 10^-decimals of the path, so the tolerance may be 0.
 * Lines and polynomials up to cubics only have their control points rounded. Elliptical arcs, as
 * the library makes them and after any cut or affine map, become as few `A` commands as stay that
 * close; the rotation of a large ellipse takes the further places that it needs. All else becomes
 * cubics. Each command is absolute or relative, whichever is shorter. A buffer that is too short is
 * left as empty text.
 *
 * - Errors: those of bezier_path_approximate(), for a tolerance of `tolerance` + 0.29 10^-decimals;
 *   ::BEZIER_ERROR_CAPACITY.
 * - Cost: linear in the path and the text.
 * @since 1.1 */
BEZIER_API bezier_status bezier_path_write_svg_compact(const bezier_path *path, size_t decimals,
                                                       double tolerance, size_t capacity,
                                                       char *text, size_t *count);

/** @} */

#ifdef __cplusplus
}
#endif

#endif
