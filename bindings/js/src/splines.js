// Splines through points, B-splines and TrueType outlines. Chains of curves come as batches.
import { allocationOf } from "./handle.js";
import {
    choice, flag, instance, MAX_DEGREE, number, numbers, only, optional, pointList, size,
} from "./inputs.js";
import { arrayFrom, collect, runsOf } from "./outputs.js";
import { Path } from "./path.js";
import { c, doubles, Output, words } from "./wasm.js";

/** @import { Numbers, Points, Spacing } from "./types.js" */

/** @typedef {{ dimension?: number, closed?: boolean, spacing?: Spacing }} Through The spacing is
 *     centripetal by default. */

const SPACINGS = ["uniform", "centripetal", "chordal"];
/** Room for the TrueType points of a cubic, at the tolerances of fonts. */
const POINTS_PER_CUBIC = 8;

/** The length of the result, and the arguments with which both C calls start.
 * @param {Points} points @param {Through} options */
function through(points, options) {
    const { closed = false, spacing = "centripetal" } = options;
    const { flat, count, dimension } = pointList("points", points, options.dimension);
    const closing = flag("closed", closed);
    return {
        dimension,
        length: 4 * dimension * Math.max(count - 1 + closing, 0),
        inputs: [count, dimension, flat, closing, choice("spacing", spacing, SPACINGS)],
    };
}

/** The Catmull-Rom spline, as a cubic from each point to the next.
 * @param {Points} points @param {Through} [options] @returns {Float64Array} */
export function catmullRom(points, options = {}) {
    const { length, inputs } = through(points, only(options, "closed", "spacing", "dimension"));
    return arrayFrom(length, c.bezier_spline_catmull_rom, ...inputs);
}

/** The cubic spline through points whose second derivative is continuous too.
 * @param {Points} points
 * @param {Through & { start?: Numbers | null, end?: Numbers | null }} [options] With the first
 *     derivative at either end; without it, the second is 0 there.
 * @returns {Float64Array} */
export function c2(points, options = {}) {
    const { start, end } = only(options, "closed", "spacing", "dimension", "start", "end");
    const { dimension, length, inputs } = through(points, options);
    return arrayFrom(length, c.bezier_spline_c2, ...inputs, optional("start", start, dimension),
        optional("end", end, dimension));
}

/** A B-spline, or with weights a NURBS, as Bézier pieces and the two knots of each.
 * @param {Points} points @param {number} degree @param {Numbers} knots
 * @param {{ dimension?: number, weights?: Numbers | null }} [options]
 * @returns {{ pieces: Float64Array, weights: Float64Array | null, ranges: Float64Array }} */
export function decompose(points, degree, knots, options = {}) {
    only(options, "dimension", "weights");
    const { flat, count, dimension } = pointList("points", points, options.dimension);
    const given = optional("weights", options.weights, count), all = numbers("knots", knots);
    const order = size("degree", degree) + 1;
    const most = degree > MAX_DEGREE ? 0 : Math.max(count - degree, 0);
    const [found, pieces, weights, ranges] = collect(most,
        room => [doubles(room * order * dimension), given && doubles(room * order),
            doubles(2 * room)],
        c.bezier_spline_decompose, count, dimension, degree, flat, given, all.length, all);
    return {
        pieces: pieces.array.slice(0, found * order * dimension),
        weights: weights && weights.array.slice(0, found * order),
        ranges: ranges.array.slice(0, 2 * found),
    };
}

/** A TrueType spline for each plane cubic: its start, its off-curve points and its end.
 * @param {Points} cubics A batch for each master, one after another.
 * @param {number} tolerance @param {{ masters?: number }} [options]
 * @returns {Float64Array[]} Each as `[point][master][axis]`. */
export function truetype(cubics, tolerance, options = {}) {
    const { masters = 1 } = only(options, "masters");
    const { flat, count: pointCount } = pointList("cubics", cubics, 2);
    const count = pointCount / (4 * size("masters", masters));
    if (!Number.isInteger(count))
        throw new RangeError(`${pointCount} points are not whole cubics for ${masters} masters`);
    const ends = words(count);
    const [, points] = collect(POINTS_PER_CUBIC * count, room => [doubles(2 * masters * room)],
        c.bezier_spline_truetype, masters, count, flat, number("tolerance", tolerance), ends);
    return runsOf(points.array, ends.array, 2 * masters);
}

/** The TrueType outline of a glyph, given as a path for each master.
 * @param {readonly Path[]} masters @param {number} tolerance
 * @returns {{ points: Float64Array, onCurve: Uint8Array, ends: Uint32Array }} Points as
 *     `[point][master][axis]`, 1 or 0 for each, and the number up to the end of each contour. */
export function truetypeGlyph(masters, tolerance) {
    instance("masters", masters, Array);
    const paths = Array.from(masters, (path, i) => instance(`masters[${i}]`, path, Path));
    const addresses = Uint32Array.from(paths, path => allocationOf(path).address);
    const stride = 2 * paths.length, ends = words(paths[0]?.contourCount ?? 0);
    const [count, points, onCurve] = collect(POINTS_PER_CUBIC * (paths[0]?.segmentCount ?? 0),
        room => [doubles(stride * room), new Output(Uint8Array, room)],
        c.bezier_path_truetype, paths.length, addresses, number("tolerance", tolerance), ends);
    return {
        points: points.array.slice(0, stride * count),
        onCurve: onCurve.array.slice(0, count),
        ends: ends.array,
    };
}
