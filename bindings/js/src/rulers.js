// Tables for many questions about lengths.
import { Curve } from "./curve.js";
import { Allocation, allocationOf, Handle } from "./handle.js";
import { instance, integers, number, numbers, size, toleranceIn } from "./inputs.js";
import { addressFrom, arrayFrom, manyFrom, mapFrom, numberFrom } from "./outputs.js";
import { Path } from "./path.js";
import { c, call, callMany, double, doubles, get, word, words } from "./wasm.js";

/** @import { Numbers, Place, Places, Tolerance } from "./types.js" */

/** A table that turns lengths along one curve into parameters. */
export class Ruler extends Handle {
    /** @param {Curve} curve @param {Tolerance} [options] */
    constructor(curve, options = {}) {
        const address = addressFrom(c.bezier_ruler_create, instance("curve", curve, Curve),
            toleranceIn(options));
        super(new Allocation(address, c.bezier_ruler_destroy));
    }

    /** The whole length of the curve. @returns {number} */
    get length() {
        return get(c.bezier_ruler_length, this);
    }

    /** @param {number} length @returns {number} */
    parameterAtLength(length) {
        return numberFrom(c.bezier_ruler_parameter_at_length, this, number("length", length));
    }

    /** @param {Numbers} lengths @returns {Float64Array} */
    parameterAtLengthMany(lengths) {
        return mapFrom(1, c.bezier_ruler_parameter_at_length_many, this,
            numbers("lengths", lengths));
    }

    /** Parameters at equal lengths, from 0 to 1. @param {number} count @returns {Float64Array} */
    spaceEvenly(count) {
        return arrayFrom(size("count", count), c.bezier_ruler_space_evenly, this, count);
    }
}

/** A table of the lengths along a path. It still works after the path is disposed of. */
export class PathRuler extends Handle {
    /** @param {Path} path @param {Tolerance} [options] */
    constructor(path, options = {}) {
        const address = addressFrom(c.bezier_path_ruler_create, instance("path", path, Path),
            toleranceIn(options));
        super(new Allocation(address, c.bezier_path_ruler_destroy, allocationOf(path)));
    }

    /** The whole length of the path. @returns {number} */
    get length() {
        return get(c.bezier_path_ruler_length, this);
    }

    /** The place at a length along the path. @param {number} length @returns {Place} */
    locate(length) {
        const segment = word(), t = double();
        call(c.bezier_path_ruler_locate, this, number("length", length), segment, t);
        return { segment: segment.value, t: t.value };
    }

    /** The length along the path at a place.
     * @param {number} segment @param {number} t @returns {number} */
    lengthAt(segment, t) {
        return numberFrom(c.bezier_path_ruler_length_at, this, size("segment", segment),
            number("t", t));
    }

    /** The point at a length along the path. @param {number} length @returns {Float64Array} */
    point(length) {
        const point = doubles(2);
        call(c.bezier_path_ruler_point, this, number("length", length), point, null);
        return point.array;
    }

    /** The unit tangent at a length along the path.
     * @param {number} length @returns {Float64Array} */
    tangent(length) {
        return arrayFrom(2, c.bezier_path_ruler_point, this, number("length", length), doubles(2));
    }

    /** `locate` for each length. @param {Numbers} lengths @returns {Places} */
    locateMany(lengths) {
        const all = numbers("lengths", lengths);
        const segments = words(all.length), t = doubles(all.length);
        return callMany(() => ({ segments: segments.array, t: t.array }),
            c.bezier_path_ruler_locate_many, this, all.length, all, segments, t);
    }

    /** `lengthAt` for each segment and its parameter.
     * @param {Numbers} segments @param {Numbers} t @returns {Float64Array} */
    lengthAtMany(segments, t) {
        const all = integers("segments", segments, Uint32Array);
        return manyFrom(all.length, c.bezier_path_ruler_length_at_many, this, all.length, all,
            numbers("t", t, all.length));
    }

    /** `point` for each length. @param {Numbers} lengths @returns {Float64Array} */
    pointMany(lengths) {
        const all = numbers("lengths", lengths), points = doubles(2 * all.length);
        return callMany(() => points.array, c.bezier_path_ruler_point_many, this, all.length, all,
            points, null);
    }

    /** `tangent` for each length. @param {Numbers} lengths @returns {Float64Array} */
    tangentMany(lengths) {
        const all = numbers("lengths", lengths);
        return manyFrom(2 * all.length, c.bezier_path_ruler_point_many, this, all.length, all,
            doubles(2 * all.length));
    }
}
