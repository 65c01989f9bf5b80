// The types of arguments and results.

/** An array or a typed array of numbers.
 * @typedef {ArrayLike<number>} Numbers */

/** Points, either flat, `[x0, y0, x1, y1]`, or in rows, `[[x0, y0], [x1, y1]]`. Results are flat.
 * @typedef {Numbers | ReadonlyArray<Numbers>} Points */

/** @typedef {object} Tolerance
 * @property {number} [tolerance] A distance. If left out, the finest that the call can meet. */

/** @typedef {{ min: Float64Array, max: Float64Array }} Bounds */

/** Which winding numbers are inside: all but 0, or the odd ones.
 * @typedef {"nonzero" | "evenodd"} FillRule */
/** @typedef {"union" | "intersection" | "difference" | "xor"} Operation */
/** @typedef {"butt" | "round" | "square"} LineCap */
/** @typedef {"miter" | "round" | "bevel"} LineJoin */
/** How smoothly one curve follows another.
 * @typedef {"apart" | "corner" | "tangent" | "c1" | "c2"} Join */
/** A spline's parameter steps by 1, by the square root of the distance, or by the distance.
 * @typedef {"uniform" | "centripetal" | "chordal"} Spacing */

/** Where two curves meet. Unless it is an overlap, `a1` and `b1` repeat `a0` and `b0`.
 * @typedef {object} Contact
 * @property {"crossing" | "touch" | "overlap"} kind
 * @property {number} a0 The parameter on the first curve, or where an overlap starts.
 * @property {number} a1 Where an overlap ends.
 * @property {number} b0 The parameter on the second curve that matches `a0`.
 * @property {number} b1 The one that matches `a1`. */

/** Where two paths meet: a contact, with the segment that each parameter is on. `direction` is 1 or
 * -1 if the second path runs with or against an overlap, and otherwise 0.
 * @typedef {Contact & { segmentA0: number, segmentA1: number, segmentB0: number,
 *     segmentB1: number, direction: number }} PathContact */

/** A place on a path: a segment, counting over all contours, and a parameter on it.
 * @typedef {{ segment: number, t: number }} Place */

/** Many such places.
 * @typedef {{ segments: Uint32Array, t: Float64Array }} Places */

/** A whole path. Each of the `Verb`s takes the next few points, and a rational one weights too.
 * @typedef {{ verbs: Int32Array, points: Float64Array, weights: Float64Array }} PathArrays */

export {};
