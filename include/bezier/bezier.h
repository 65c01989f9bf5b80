/** @file
 * libbezier: Bézier curves of any degree and dimension.
 *
 * This is the one header to include. The rules below hold for every call, and each topic opens with
 * those that hold for all of its own. A declaration says only what adds to these or differs.
 *
 * Ownership:
 *
 * - Points are packed doubles, `[point][axis]`, and batches are `[curve][point][axis]`. They need
 *   no alignment beyond that of `double`. Arrays stay the caller's: no call keeps a pointer.
 * - A handle never changes once made, so threads may share it. An operation makes a new one. The
 *   exception is the ::bezier_builder.
 * - A handle copies what it is made from. The caller destroys each handle that a call makes, with
 *   the `_destroy` call of its type, which ignores `NULL`. There is nothing else to free, and text
 *   that a call returns is static.
 * - What is *borrowed* from a handle lives as long as that handle, and must not be destroyed.
 *
 * Errors:
 *
 * - A call that can fail returns a ::bezier_status and leaves the cause in bezier_last_error().
 *   After a failure each handle output is `NULL` and nothing has leaked.
 * - Three errors are common to all such calls: ::BEZIER_ERROR_ARGUMENT for a `NULL` that the call
 *   does not allow, ::BEZIER_ERROR_NOT_FINITE for a NaN or an infinity among the inputs, and
 *   ::BEZIER_ERROR_NO_MEMORY where a call allocates.
 * - Any other call cannot fail. A getter gives 0 or `NULL` for a `NULL` handle.
 *
 * Cost:
 *
 * - A call that states no cost takes constant time. Destroying an immutable handle is one `free`.
 * - No call prints, exits or starts a thread.
 * - No call takes more than 96 KiB of stack, so a thread with 128 KiB has a quarter left.
 *
 * Calls need the default floating-point environment: rounding to nearest, subnormal numbers on, and
 * all traps masked. Even one that succeeds may overflow or make a NaN on the way, and leave the
 * exception flags raised.
 *
 * In costs and bounds, n is the degree, d the dimension, u is 2^-53 and M is the largest absolute
 * control coordinate.
 */
#ifndef BEZIER_BEZIER_H
#define BEZIER_BEZIER_H

/* Statuses, limits and versions. */
#include <bezier/common.h>

/* Making a curve; evaluating, cutting, reversing and elevating it. */
#include <bezier/curves.h>

/* Evaluating, cutting, reversing and elevating many curves at once, in the caller's arrays. */
#include <bezier/batches.h>

/* Curves with weights, and exact arcs. */
#include <bezier/rational.h>

/* Derivatives, blossoms, composition, reduction, the power basis, transforms and joins. */
#include <bezier/algebra.h>

/* Tangents, curvature, bounds, roots, lengths, nearest points and polylines. */
#include <bezier/measures.h>

/* Where plane curves meet each other, themselves, lines and rays. */
#include <bezier/intersection.h>

/* Chains of plane curves: measuring, filling, trimming, dashing and approximating them. */
#include <bezier/paths.h>

/* Drawing a path, a segment at a time. */
#include <bezier/builders.h>

/* A whole path from and to verbs, points and weights, or a batch. */
#include <bezier/arrays.h>

/* Measures and hit tests for many parameters, points or curves at once. */
#include <bezier/many.h>

/* Parallel curves, and the outlines of strokes. */
#include <bezier/strokes.h>

/* Removing overlaps; unions, intersections and differences; growing and shrinking. */
#include <bezier/regions.h>

/* Least squares, splines through points, B-splines and NURBS, and TrueType outlines. */
#include <bezier/splines.h>

/* Fitting few curves to many points, and simplifying paths. */
#include <bezier/fitting.h>

/* Reading and writing SVG path data. */
#include <bezier/svg.h>

#endif
