// Many polynomial curves of one shape in one array, with no handles.
import { curveList, MAX_DEGREE, number, numbers, only, size } from "./inputs.js";
import { boundsFrom, manyFrom } from "./outputs.js";
import { c, callMany, doubles } from "./wasm.js";

/** @import { Bounds, Numbers, Points, Tolerance } from "./types.js" */

/** The shape of each curve in a batch, by default that of a plane cubic.
 * @typedef {{ degree?: number, dimension?: number }} Shape */

/** Checks a batch. `start` is the arguments with which each C call starts.
 * @param {Points} points @param {Shape} shape */
function unpack(points, shape) {
    const { degree = 3 } = only(shape, "degree", "dimension");
    const { flat, count, dimension } = curveList(points, degree, shape.dimension);
    return { count, dimension, length: flat.length, start: [count, dimension, degree, flat] };
}

/** @param {string} name @param {number | Numbers} t @param {number} count */
function forEach(name, t, count) {
    if (typeof t === "object") return numbers(name, t, count);
    return new Float64Array(count).fill(number(name, t));
}

/** The point of each curve at `t`, which is one number or one for each.
 * @param {Points} points @param {number | Numbers} t @param {Shape} [shape]
 * @returns {Float64Array} */
export function evaluate(points, t, shape = {}) {
    const { count, dimension, start } = unpack(points, shape);
    return manyFrom(count * dimension, c.bezier_batch_evaluate, ...start, forEach("t", t, count));
}

/** The pieces before `t`, and those after it.
 * @param {Points} points @param {number | Numbers} t @param {Shape} [shape]
 * @returns {[Float64Array, Float64Array]} */
export function split(points, t, shape = {}) {
    const { count, length, start } = unpack(points, shape);
    const left = doubles(length), right = doubles(length);
    return callMany(() => [left.array, right.array], c.bezier_batch_split, ...start,
        forEach("t", t, count), left, right);
}

/** The piece of each curve from `t0` to `t1`.
 * @param {Points} points @param {number | Numbers} t0 @param {number | Numbers} t1
 * @param {Shape} [shape] @returns {Float64Array} */
export function subinterval(points, t0, t1, shape = {}) {
    const { count, length, start } = unpack(points, shape);
    return manyFrom(length, c.bezier_batch_subinterval, ...start, forEach("t0", t0, count),
        forEach("t1", t1, count));
}

/** Each curve, running the other way.
 * @param {Points} points @param {Shape} [shape] @returns {Float64Array} */
export function reverse(points, shape = {}) {
    const { length, start } = unpack(points, shape);
    return manyFrom(length, c.bezier_batch_reverse, ...start);
}

/** Each curve at a higher degree.
 * @param {Points} points @param {number} newDegree @param {Shape} [shape]
 * @returns {Float64Array} */
export function elevate(points, newDegree, shape = {}) {
    const { count, dimension, start } = unpack(points, shape);
    const each = size("newDegree", newDegree) > MAX_DEGREE ? 0 : (newDegree + 1) * dimension;
    return manyFrom(count * each, c.bezier_batch_elevate, ...start, newDegree);
}

/** The length of each curve.
 * @param {Points} points @param {Shape & Tolerance} [options] @returns {Float64Array} */
export function length(points, options = {}) {
    const { tolerance = 0, ...shape } = only(options, "degree", "dimension", "tolerance");
    const { count, start } = unpack(points, shape);
    return manyFrom(count, c.bezier_batch_length, ...start, number("tolerance", tolerance));
}

/** The tight box of each curve. @param {Points} points @param {Shape} [shape] @returns {Bounds} */
export function bounds(points, shape = {}) {
    const { count, dimension, start } = unpack(points, shape);
    return boundsFrom(count * dimension, c.bezier_batch_bounds, ...start);
}
