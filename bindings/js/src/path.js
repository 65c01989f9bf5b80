// Whole paths.
import { pathContacts } from "./contacts.js";
import { curveFrom } from "./curve.js";
import { adopt, Allocation, Handle } from "./handle.js";
import {
    choice, curveList, flag, instance, integers, MAX_DEGREE, number, numbers, only, optional,
    pointList, size, toleranceIn,
} from "./inputs.js";
import { addressFrom, arrayFrom, boundsFrom, collect, numberFrom, runsOf } from "./outputs.js";
import {
    askContains, askContainsMany, askNearest, askNearestMany, askWinding, askWindingMany, fillRule,
} from "./queries.js";
import { parse, parsePrefix, write } from "./svg.js";
import { c, call, doubles, fits, get, int, Output, word, words } from "./wasm.js";

/** @import { Curve } from "./curve.js" */
/** @import { Bounds, FillRule, LineCap, LineJoin, Numbers, Operation, PathArrays, PathContact,
 *     Place, Places, Points, Tolerance } from "./types.js" */
/** @import { Argument, Export } from "./wasm.js" */

const CAPS = ["butt", "round", "square"];
const JOINS = ["miter", "round", "bevel"];
const OPERATIONS = ["union", "intersection", "difference", "xor"];
/** SVG's default. */
const MITER_LIMIT = 4;
/** A turn of more than this, in radians, looks like a corner in a drawing made by hand. */
const CORNER_ANGLE = Math.PI / 3;
/** Room for the polyline of a segment of a glyph or an icon. */
const VERTICES_PER_SEGMENT = 16;

/** The verbs of a path as arrays. A segment's verb is its degree n, and takes n points. With
 * `RATIONAL` added it also takes n + 1 weights, and `CONIC` is that for a quadratic. */
export const Verb = Object.freeze({
    CLOSE: -1, MOVE: 0, LINE: 1, QUADRATIC: 2, CUBIC: 3, RATIONAL: 256, CONIC: 258,
});

/** @param {number} address */
function pathAt(address) {
    return adopt(Path, new Allocation(address, c.bezier_path_destroy));
}

/** @param {Export} target @param {Argument[]} inputs @returns {Path} */
export function pathFrom(target, ...inputs) {
    return pathAt(addressFrom(target, ...inputs));
}

/** Contours in the plane, each a chain of segments that is open or closed. It never changes. */
export class Path extends Handle {
    /** Reads SVG path data, the `d` attribute. Arcs stay exact. @param {string} data */
    constructor(data) {
        super(new Allocation(parse(data), c.bezier_path_destroy));
    }

    /** Reads path data up to its first error, as a browser draws it. `used` is the length of that
     * part, and `error` the message for the rest.
     * @param {string} data @returns {{ path: Path, used: number, error: string | null }} */
    static parseSvgPrefix(data) {
        const { address, used, error } = parsePrefix(data);
        return { path: pathAt(address), used, error };
    }

    /** Makes a path from `Verb`s and what they take.
     * @param {{ verbs: Numbers, points: Points, weights?: Numbers }} arrays @returns {Path} */
    static fromArrays(arrays) {
        const { verbs, points, weights = [] } = only(arrays, "verbs", "points", "weights");
        const codes = integers("verbs", verbs, Int32Array), ratios = numbers("weights", weights);
        const { flat, count } = pointList("points", points, 2);
        return pathFrom(c.bezier_path_from_arrays, codes.length, codes, count, flat, ratios.length,
            ratios);
    }

    /** Makes a path from a batch of plane curves, by default cubics. Each gap starts a contour.
     * @param {Points} points @param {{ degree?: number, closed?: boolean }} [options]
     * @returns {Path} */
    static fromBatch(points, options = {}) {
        const { degree = 3, closed = false } = only(options, "degree", "closed");
        const { flat, count } = curveList(points, degree, 2);
        return pathFrom(c.bezier_path_from_batch, count, degree, flat, flag("closed", closed));
    }

    /** Fits a few lines and cubics to the polyline through some points.
     * @param {Points} points @param {number} tolerance
     * @param {{ closed?: boolean, cornerAngle?: number }} [options] A turn of more than
     *     `cornerAngle` radians, by default π/3, stays a corner.
     * @returns {Path} */
    static fit(points, tolerance, options = {}) {
        const { closed = false, cornerAngle = CORNER_ANGLE } =
            only(options, "closed", "cornerAngle");
        const { flat, count } = pointList("points", points, 2);
        return pathFrom(c.bezier_path_fit, count, flat, flag("closed", closed),
            number("cornerAngle", cornerAngle), number("tolerance", tolerance));
    }

    /** The path with fewer segments where that stays within `tolerance`.
     * @param {number} tolerance @param {{ cornerAngle?: number }} [options] As for `fit`.
     * @returns {Path} */
    simplify(tolerance, options = {}) {
        const { cornerAngle = CORNER_ANGLE } = only(options, "cornerAngle");
        return pathFrom(c.bezier_path_simplify, this, number("cornerAngle", cornerAngle),
            number("tolerance", tolerance));
    }

    /** The verbs, points and weights, from which `fromArrays` makes the same path.
     * @returns {PathArrays} */
    toArrays() {
        const verbCount = word(), pointCount = word(), weightCount = word();
        fits(c.bezier_path_to_arrays, this, 0, null, verbCount, 0, null, pointCount, 0, null,
            weightCount);
        const verbs = new Output(Int32Array, verbCount.value);
        const points = doubles(2 * pointCount.value), weights = doubles(weightCount.value);
        call(c.bezier_path_to_arrays, this, verbs.length, verbs, verbCount, pointCount.value,
            points, pointCount, weights.length, weights, weightCount);
        return { verbs: verbs.array, points: points.array, weights: weights.array };
    }

    /** The segments as a batch of one degree, by default 3, to which lower ones are elevated.
     * @param {{ degree?: number }} [options] @returns {Float64Array} */
    toBatch(options = {}) {
        const { degree = 3 } = only(options, "degree");
        const each = size("degree", degree) > MAX_DEGREE ? 0 : 2 * (degree + 1);
        const [, points] = collect(this.segmentCount, room => [doubles(room * each)],
            c.bezier_path_to_batch, this, degree);
        return points.array;
    }

    /** Path data in which lines, quadratics and cubics are exact.
     * @param {number} tolerance For other segments, which become cubics. @returns {string} */
    writeSvg(tolerance) {
        return write(c.bezier_path_write_svg, this, number("tolerance", tolerance));
    }

    /** Short path data, rounded to `decimals` places and with arcs as `A`.
     * @param {number} decimals @param {Tolerance} [options] Adds to the error of rounding.
     * @returns {string} */
    writeSvgCompact(decimals, options = {}) {
        return write(c.bezier_path_write_svg_compact, this, size("decimals", decimals),
            toleranceIn(options));
    }

    /** The number of segments over all contours. @returns {number} */
    get segmentCount() {
        return get(c.bezier_path_segment_count, this);
    }

    /** @returns {number} */
    get contourCount() {
        return get(c.bezier_path_contour_count, this);
    }

    /** A copy of a segment, counting over all contours. @param {number} index @returns {Curve} */
    segment(index) {
        const address = get(c.bezier_path_segment, this, size("index", index));
        if (!address) throw new RangeError(`there is no segment ${index} of ${this.segmentCount}`);
        return curveFrom(c.bezier_curve_copy, address);
    }

    /** A copy of each segment in turn. @returns {Generator<Curve, void, undefined>} */
    *[Symbol.iterator]() {
        for (let i = 0; i < this.segmentCount; i++) yield this.segment(i);
    }

    /** Which segments a contour has.
     * @param {number} index @returns {{ first: number, count: number, closed: boolean }} */
    contour(index) {
        const first = word(), count = word(), closed = int();
        call(c.bezier_path_contour, this, size("index", index), first, count, closed);
        return { first: first.value, count: count.value, closed: closed.value !== 0 };
    }

    /** The tight box. @returns {Bounds} */
    bounds() {
        return boundsFrom(2, c.bezier_path_bounds, this);
    }

    /** The length of all segments together. @param {Tolerance} [options] @returns {number} */
    length(options = {}) {
        return numberFrom(c.bezier_path_length, this, toleranceIn(options));
    }

    /** The signed area, positive for a turn from +x towards +y. @returns {number} */
    area() {
        return numberFrom(c.bezier_path_area, this);
    }

    /** Where the path comes nearest to a point. A `PathIndex` is quicker for many.
     * @param {Numbers} point @returns {Place & { distance: number }} */
    nearest(point) {
        return askNearest(c.bezier_path_nearest, this, point);
    }

    /** The turns that the path makes about a point. @param {Numbers} point @returns {number} */
    winding(point) {
        return askWinding(c.bezier_path_winding, this, point);
    }

    /** Whether a point is filled.
     * @param {Numbers} point @param {FillRule} [rule] @returns {boolean} */
    contains(point, rule = "nonzero") {
        return askContains(c.bezier_path_contains, this, point, rule);
    }

    /** `nearest` for each point.
     * @param {Points} points @returns {Places & { distances: Float64Array }} */
    nearestMany(points) {
        return askNearestMany(c.bezier_path_nearest_many, this, points);
    }

    /** `winding` for each point. @param {Points} points @returns {Int32Array} */
    windingMany(points) {
        return askWindingMany(c.bezier_path_winding_many, this, points);
    }

    /** `contains` for each point, as 1 or 0.
     * @param {Points} points @param {FillRule} [rule] @returns {Int32Array} */
    containsMany(points, rule = "nonzero") {
        return askContainsMany(c.bezier_path_contains_many, this, points, rule);
    }

    /** Where two paths meet.
     * @param {Path} other @param {Tolerance} [options] @returns {PathContact[]} */
    intersect(other, options = {}) {
        const segments = this.segmentCount + instance("other", other, Path).segmentCount;
        return pathContacts(segments, c.bezier_path_intersect, this, other, toleranceIn(options));
    }

    /** Where the path meets itself. @param {Tolerance} [options] @returns {PathContact[]} */
    selfIntersect(options = {}) {
        return pathContacts(this.segmentCount, c.bezier_path_self_intersect, this,
            toleranceIn(options));
    }

    /** A polyline within `tolerance` for each contour.
     * @param {number} tolerance @returns {Float64Array[]} */
    flatten(tolerance) {
        const ends = words(this.contourCount);
        const [count, points] = collect(VERTICES_PER_SEGMENT * this.segmentCount,
            room => [doubles(2 * room)],
            c.bezier_path_flatten_all, this, number("tolerance", tolerance), ends);
        return runsOf(points.array.slice(0, 2 * count), ends.array, 2);
    }

    /** The path that runs the other way. @returns {Path} */
    reverse() {
        return pathFrom(c.bezier_path_reverse, this);
    }

    /** The image under p ↦ matrix p + offset.
     * @param {Points} matrix Two rows: `[a, c, b, d]` in the letters of SVG and the canvas.
     * @param {Numbers | null} [offset] @returns {Path} */
    transform(matrix, offset) {
        const rows = numbers("matrix", pointList("matrix", matrix, 2).flat, 4);
        return pathFrom(c.bezier_path_transform, this, rows, optional("offset", offset, 2));
    }

    /** What lies between two lengths along the path.
     * @param {number} from @param {number} to @param {Tolerance} [options] @returns {Path} */
    trim(from, to, options = {}) {
        return pathFrom(c.bezier_path_trim, this, number("from", from), number("to", to),
            toleranceIn(options));
    }

    /** The part of one contour from one length forwards to another, across its start if need be.
     * @param {number} contour @param {number} from @param {number} to @param {Tolerance} [options]
     * @returns {Path} */
    trimAround(contour, from, to, options = {}) {
        return pathFrom(c.bezier_path_trim_around, this, size("contour", contour),
            number("from", from), number("to", to), toleranceIn(options));
    }

    /** A contour for each dash, by SVG's rules.
     * @param {Numbers} pattern Lengths, on and off in turn.
     * @param {Tolerance & { offset?: number }} [options] @returns {Path} */
    dash(pattern, options = {}) {
        const { offset = 0, tolerance = 0 } = only(options, "offset", "tolerance");
        const lengths = numbers("pattern", pattern);
        return pathFrom(c.bezier_path_dash, this, lengths.length, lengths, number("offset", offset),
            number("tolerance", tolerance));
    }

    /** The path in polynomials of at most that degree, within `tolerance`.
     * @param {2 | 3} degree @param {number} tolerance @returns {Path} */
    approximate(degree, tolerance) {
        return pathFrom(c.bezier_path_approximate, this, size("degree", degree),
            number("tolerance", tolerance));
    }

    /** The point at a length along the path. A `PathRuler` is quicker for many.
     * @param {number} length @param {Tolerance} [options] @returns {Float64Array} */
    pointAtLength(length, options = {}) {
        const point = doubles(2);
        call(c.bezier_path_point_at_length, this, number("length", length), toleranceIn(options),
            point, null);
        return point.array;
    }

    /** The unit tangent at a length along the path.
     * @param {number} length @param {Tolerance} [options] @returns {Float64Array} */
    tangentAtLength(length, options = {}) {
        return arrayFrom(2, c.bezier_path_point_at_length, this, number("length", length),
            toleranceIn(options), doubles(2));
    }

    /** The length along the path at a segment's parameter.
     * @param {number} segment @param {number} t @param {Tolerance} [options] @returns {number} */
    lengthAt(segment, t, options = {}) {
        return numberFrom(c.bezier_path_length_at, this, size("segment", segment), number("t", t),
            toleranceIn(options));
    }

    /** The outline of a stroke, to fill by the non-zero rule. Its contours may overlap.
     * @param {number} width @param {number} tolerance
     * @param {{ cap?: LineCap, join?: LineJoin, miterLimit?: number }} [options] The defaults are
     *     SVG's: butt caps, and mitres with a limit of 4.
     * @returns {Path} */
    stroke(width, tolerance, options = {}) {
        const { cap = "butt", join = "miter", miterLimit = MITER_LIMIT } =
            only(options, "cap", "join", "miterLimit");
        return pathFrom(c.bezier_path_stroke, this, number("width", width),
            choice("cap", cap, CAPS), choice("join", join, JOINS),
            number("miterLimit", miterLimit), number("tolerance", tolerance));
    }

    /** The clean outline of what the path fills, on which both fill rules agree.
     * @param {Tolerance & { rule?: FillRule }} [options] @returns {Path} */
    removeOverlaps(options = {}) {
        const { rule = "nonzero", tolerance = 0 } = only(options, "rule", "tolerance");
        return pathFrom(c.bezier_path_remove_overlaps, this, fillRule("rule", rule),
            number("tolerance", tolerance));
    }

    /** The clean outline of a boolean operation on what two paths fill.
     * @param {Path} other @param {Operation} operation
     * @param {Tolerance & { rule?: FillRule, otherRule?: FillRule }} [options] @returns {Path} */
    combine(other, operation, options = {}) {
        const { rule = "nonzero", otherRule = "nonzero", tolerance = 0 } =
            only(options, "rule", "otherRule", "tolerance");
        return pathFrom(c.bezier_path_combine, this, fillRule("rule", rule),
            instance("other", other, Path), fillRule("otherRule", otherRule),
            choice("operation", operation, OPERATIONS), number("tolerance", tolerance));
    }

    /** What the path fills, grown by a positive distance or shrunk by a negative one.
     * @param {number} distance @param {number} tolerance
     * @param {{ rule?: FillRule, join?: LineJoin, miterLimit?: number }} [options] Joins are as for
     *     `stroke`.
     * @returns {Path} */
    offset(distance, tolerance, options = {}) {
        const { rule = "nonzero", join = "miter", miterLimit = MITER_LIMIT } =
            only(options, "rule", "join", "miterLimit");
        return pathFrom(c.bezier_path_offset, this, fillRule("rule", rule),
            number("distance", distance), choice("join", join, JOINS),
            number("miterLimit", miterLimit), number("tolerance", tolerance));
    }
}
