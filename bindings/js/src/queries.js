// The questions that a path answers alike by itself and through its index.
import { choice, numbers, pointList } from "./inputs.js";
import { call, callMany, double, doubles, int, Output, word, words } from "./wasm.js";

/** @import { Handle } from "./handle.js" */
/** @import { FillRule, Numbers, Points } from "./types.js" */
/** @import { Export } from "./wasm.js" */

/** The high half of INT64_MIN, which marks a failed winding number, stands for it here. */
const NO_WINDING = -(2 ** 31);

/** @param {string} name @param {FillRule} rule */
export function fillRule(name, rule) {
    return choice(name, rule, ["nonzero", "evenodd"]);
}

/** @param {Export} target @param {Handle} handle @param {Numbers} point */
export function askNearest(target, handle, point) {
    const segment = word(), t = double(), distance = double();
    call(target, handle, numbers("point", point, 2), segment, t, distance);
    return { segment: segment.value, t: t.value, distance: distance.value };
}

/** @param {Export} target @param {Handle} handle @param {Numbers} point */
export function askWinding(target, handle, point) {
    const winding = int();
    call(target, handle, numbers("point", point, 2), winding);
    return winding.value;
}

/** @param {Export} target @param {Handle} handle @param {Numbers} point @param {FillRule} rule */
export function askContains(target, handle, point, rule) {
    const inside = int();
    call(target, handle, numbers("point", point, 2), fillRule("rule", rule), inside);
    return inside.value !== 0;
}

/** @param {Export} target @param {Handle} handle @param {Points} points */
export function askNearestMany(target, handle, points) {
    const { flat, count } = pointList("points", points, 2);
    const segments = words(count), t = doubles(count), distances = doubles(count);
    return callMany(() => ({ segments: segments.array, t: t.array, distances: distances.array }),
        target, handle, count, flat, segments, t, distances);
}

/** @param {Export} target @param {Handle} handle @param {Points} points */
export function askWindingMany(target, handle, points) {
    const { flat, count } = pointList("points", points, 2);
    const halves = new Output(Int32Array, 2 * count);
    const narrow = () => new Int32Array(count)
        .map((_, i) => (halves.array[2 * i + 1] === NO_WINDING ? NO_WINDING : halves.array[2 * i]));
    return callMany(narrow, target, handle, count, flat, halves);
}

/** @param {Export} target @param {Handle} handle @param {Points} points @param {FillRule} rule
 * @returns {Int32Array} */
export function askContainsMany(target, handle, points, rule) {
    const { flat, count } = pointList("points", points, 2), inside = new Output(Int32Array, count);
    return callMany(() => inside.array, target, handle, count, flat,
        fillRule("rule", rule), inside);
}
