// Single curves.
import { curveContacts } from "./contacts.js";
import { adopt, Allocation, Handle } from "./handle.js";
import {
    choice, controlPoints, flag, instance, number, numbers, only, optional, pointList, size,
    toleranceIn,
} from "./inputs.js";
import {
    addressFrom, arrayFrom, boundsFrom, collect, manyFrom, mapFrom, numberFrom,
} from "./outputs.js";
import { pathFrom } from "./path.js";
import { c, call, callMany, double, doubles, get, int, readArray, word, words } from "./wasm.js";

/** @import { Path } from "./path.js" */
/** @import { Bounds, Contact, Join, Numbers, Points, Tolerance } from "./types.js" */
/** @import { Argument, Export } from "./wasm.js" */

const JOINS = /** @type {const} */ (["apart", "corner", "tangent", "c1", "c2"]);
/** Room for the polyline of a curve across a screen. */
const VERTICES_GUESS = 128;

/** @param {number} address */
function curveAt(address) {
    return adopt(Curve, new Allocation(address, c.bezier_curve_destroy));
}

/** @param {Export} target @param {Argument[]} inputs @returns {Curve} */
export function curveFrom(target, ...inputs) {
    return curveAt(addressFrom(target, ...inputs));
}

/** @param {Export} target @param {Curve} curve @param {Argument[]} inputs */
function parametersFrom(target, curve, ...inputs) {
    const [count, t] = collect(4 * curve.degree, room => [doubles(room)], target, curve, ...inputs);
    return t.array.slice(0, count);
}

/** A Bézier curve of any degree and dimension, which never changes. It runs from its first control
 * point at t = 0 to its last at t = 1. */
export class Curve extends Handle {
    /** Makes a curve from its control points. With a positive weight for each, it is rational.
     * @param {Points} points
     * @param {{ dimension?: number, weights?: Numbers | null }} [options] Flat points have
     *     dimension 2 unless this says otherwise. */
    constructor(points, options = {}) {
        only(options, "dimension", "weights");
        const { flat, count, dimension } = controlPoints("points", points, options.dimension);
        const weights = optional("weights", options.weights, count);
        const address = weights ?
            addressFrom(c.bezier_curve_create_rational, dimension, count - 1, flat, weights) :
            addressFrom(c.bezier_curve_create, dimension, count - 1, flat);
        super(new Allocation(address, c.bezier_curve_destroy));
    }

    /** Makes an exact arc of an ellipse, by default all of it. Angles are radians from +x to +y.
     * @param {Numbers} centre @param {number} radiusX @param {number} radiusY
     * @param {{ rotation?: number, start?: number, sweep?: number }} [options] @returns {Curve} */
    static arc(centre, radiusX, radiusY, options = {}) {
        const { rotation = 0, start = 0, sweep = 2 * Math.PI } =
            only(options, "rotation", "start", "sweep");
        return curveFrom(c.bezier_curve_create_arc, numbers("centre", centre, 2),
            number("radiusX", radiusX), number("radiusY", radiusY), number("rotation", rotation),
            number("start", start), number("sweep", sweep));
    }

    /** Makes a curve from the coefficients of 1, t, t², ..., each a point.
     * @param {Points} coefficients
     * @param {{ dimension?: number, denominator?: Numbers | null }} [options] @returns {Curve} */
    static fromPowerBasis(coefficients, options = {}) {
        only(options, "dimension", "denominator");
        const { flat, count, dimension } =
            controlPoints("coefficients", coefficients, options.dimension);
        return curveFrom(c.bezier_curve_from_power_basis, dimension, count - 1, flat,
            optional("denominator", options.denominator, count));
    }

    /** Fits one curve to points. `error` is the largest distance that is left.
     * @param {Points} points @param {number} degree
     * @param {{ dimension?: number, t?: Numbers | null, keepEnds?: boolean }} [options] Without a
     *     parameter for each point, they go by chord length.
     * @returns {{ curve: Curve, error: number }} */
    static leastSquares(points, degree, options = {}) {
        const { t, keepEnds = false } = only(options, "dimension", "t", "keepEnds");
        const { flat, count, dimension } = pointList("points", points, options.dimension);
        const made = word(), error = double();
        call(c.bezier_curve_least_squares, count, dimension, size("degree", degree), flat,
            optional("t", t, count), flag("keepEnds", keepEnds), made, error);
        return { curve: curveAt(made.value), error: error.value };
    }

    /** The number of coordinates in a point. @returns {number} */
    get dimension() {
        return get(c.bezier_curve_dimension, this);
    }

    /** One less than the number of control points. @returns {number} */
    get degree() {
        return get(c.bezier_curve_degree, this);
    }

    /** A copy of the control points. @returns {Float64Array} */
    get points() {
        const length = (this.degree + 1) * this.dimension;
        return readArray(Float64Array, get(c.bezier_curve_points, this), length);
    }

    /** A copy of the weights, if the curve is rational. @returns {Float64Array | null} */
    get weights() {
        const address = get(c.bezier_curve_weights, this);
        return address ? readArray(Float64Array, address, this.degree + 1) : null;
    }

    /** The same curve, to be disposed of separately. @returns {Curve} */
    copy() {
        return curveFrom(c.bezier_curve_copy, this);
    }

    /** The point at `t`. Outside [0, 1] it is extrapolated.
     * @param {number} t @returns {Float64Array} */
    evaluate(t) {
        return arrayFrom(this.dimension, c.bezier_curve_evaluate, this, number("t", t));
    }

    /** The point at each parameter. @param {Numbers} t @returns {Float64Array} */
    evaluateMany(t) {
        return mapFrom(this.dimension, c.bezier_curve_evaluate_many, this, numbers("t", t));
    }

    /** The point at `t`, as if computed in twice the precision.
     * @param {number} t @returns {Float64Array} */
    evaluatePrecise(t) {
        return arrayFrom(this.dimension, c.bezier_curve_evaluate_precise, this, number("t", t));
    }

    /** The pieces before and after `t`. @param {number} t @returns {[Curve, Curve]} */
    split(t) {
        const left = word(), right = word();
        call(c.bezier_curve_split, this, number("t", t), left, right);
        return [curveAt(left.value), curveAt(right.value)];
    }

    /** The pieces between rising parameters. @param {Numbers} t @returns {Curve[]} */
    splitMany(t) {
        const all = numbers("t", t), pieces = words(all.length + 1);
        call(c.bezier_curve_split_many, this, all.length, all, pieces);
        return Array.from(pieces.array, curveAt);
    }

    /** The piece from `t0` to `t1`, in either order.
     * @param {number} t0 @param {number} t1 @returns {Curve} */
    subinterval(t0, t1) {
        return curveFrom(c.bezier_curve_subinterval, this, number("t0", t0), number("t1", t1));
    }

    /** The curve that runs the other way. @returns {Curve} */
    reverse() {
        return curveFrom(c.bezier_curve_reverse, this);
    }

    /** The same curve at a higher degree. @param {number} degree @returns {Curve} */
    elevate(degree) {
        return curveFrom(c.bezier_curve_elevate, this, size("degree", degree));
    }

    /** The nearest curve of a lower degree with the same ends, and a bound on their distance.
     * @param {number} degree @returns {{ curve: Curve, error: number }} */
    reduce(degree) {
        const made = word(), error = double();
        call(c.bezier_curve_reduce, this, size("degree", degree), made, error);
        return { curve: curveAt(made.value), error: error.value };
    }

    /** The blossom, or polar form, at as many parameters as the degree.
     * @param {Numbers} t @returns {Float64Array} */
    blossom(t) {
        const all = numbers("t", t, this.degree);
        return arrayFrom(this.dimension, c.bezier_curve_blossom, this, all);
    }

    /** De Casteljau's triangle, row after row from the control points to the point at `t`.
     * @param {number} t @returns {{ points: Float64Array, weights: Float64Array }} */
    deCasteljau(t) {
        const count = ((this.degree + 1) * (this.degree + 2)) / 2;
        const points = doubles(count * this.dimension), weights = doubles(count);
        call(c.bezier_curve_de_casteljau, this, number("t", t), points, weights);
        return { points: points.array, weights: weights.array };
    }

    /** The curve s ↦ this(inner(s)). @param {Curve} inner Of dimension 1. @returns {Curve} */
    compose(inner) {
        return curveFrom(c.bezier_curve_compose, this, instance("inner", inner, Curve));
    }

    /** The derivative, as a curve. @returns {Curve} */
    derivative() {
        return curveFrom(c.bezier_curve_derivative, this);
    }

    /** The point at `t`, then its first `order` derivatives.
     * @param {number} t @param {number} order @returns {Float64Array} */
    derivatives(t, order) {
        const length = (size("order", order) + 1) * this.dimension;
        return arrayFrom(length, c.bezier_curve_derivatives, this, number("t", t), order);
    }

    /** The `derivatives` at each parameter.
     * @param {Numbers} t @param {number} order @returns {Float64Array} */
    derivativesMany(t, order) {
        const all = numbers("t", t);
        const length = all.length * (size("order", order) + 1) * this.dimension;
        return manyFrom(length, c.bezier_curve_derivatives_many, this, all.length, all, order);
    }

    /** The coefficients of 1, t, t², ..., over a denominator if the curve is rational.
     * @returns {{ coefficients: Float64Array, denominator: Float64Array | null }} */
    toPowerBasis() {
        const count = this.degree + 1;
        const above = doubles(count * this.dimension), below = this.weights && doubles(count);
        call(c.bezier_curve_to_power_basis, this, above, below);
        return { coefficients: above.array, denominator: below && below.array };
    }

    /** The image under p ↦ matrix p + offset.
     * @param {Points} matrix A row for each dimension of the result.
     * @param {Numbers | null} [offset] @returns {Curve} */
    transform(matrix, offset) {
        const { flat, count } = pointList("matrix", matrix, this.dimension);
        const shift = optional("offset", offset, count);
        return curveFrom(c.bezier_curve_transform, this, count, flat, shift);
    }

    /** How smoothly `second` follows this curve.
     * @param {Curve} second @param {Tolerance} [options] @returns {Join} */
    classifyJoin(second, options = {}) {
        const join = int();
        call(c.bezier_curve_classify_join, this, instance("second", second, Curve),
            toleranceIn(options), join);
        return JOINS[join.value];
    }

    /** A copy of `second` whose first control points are moved to follow this curve that smoothly.
     * @param {Curve} second @param {Exclude<Join, "apart">} join @returns {Curve} */
    join(second, join) {
        return curveFrom(c.bezier_curve_join, this, instance("second", second, Curve),
            choice("join", join, JOINS));
    }

    /** The unit tangent. @param {number} t @returns {Float64Array} */
    tangent(t) {
        return arrayFrom(this.dimension, c.bezier_curve_tangent, this, number("t", t));
    }

    /** The unit tangent of a plane curve, turned a quarter from +x towards +y.
     * @param {number} t @returns {Float64Array} */
    normal(t) {
        return arrayFrom(2, c.bezier_curve_normal, this, number("t", t));
    }

    /** One over the radius of the turn; in the plane, positive towards the normal.
     * @param {number} t @returns {number} */
    curvature(t) {
        return numberFrom(c.bezier_curve_curvature, this, number("t", t));
    }

    /** `tangent` at each parameter. @param {Numbers} t @returns {Float64Array} */
    tangentMany(t) {
        return mapFrom(this.dimension, c.bezier_curve_tangent_many, this, numbers("t", t));
    }

    /** `normal` at each parameter. @param {Numbers} t @returns {Float64Array} */
    normalMany(t) {
        return mapFrom(2, c.bezier_curve_normal_many, this, numbers("t", t));
    }

    /** `curvature` at each parameter. @param {Numbers} t @returns {Float64Array} */
    curvatureMany(t) {
        return mapFrom(1, c.bezier_curve_curvature_many, this, numbers("t", t));
    }

    /** The tight box. @returns {Bounds} */
    bounds() {
        return boundsFrom(this.dimension, c.bezier_curve_bounds, this);
    }

    /** The parameters at which a coordinate turns back.
     * @param {number} axis @returns {Float64Array} */
    extrema(axis) {
        return parametersFrom(c.bezier_curve_extrema, this, size("axis", axis));
    }

    /** The parameters at which a plane curve's curvature changes sign. @returns {Float64Array} */
    inflections() {
        return parametersFrom(c.bezier_curve_inflections, this);
    }

    /** The parameters at which a coordinate equals `value`.
     * @param {number} axis @param {number} value @returns {Float64Array} */
    solve(axis, value) {
        return parametersFrom(c.bezier_curve_solve, this, size("axis", axis),
            number("value", value));
    }

    /** The length, of the whole curve or between two parameters.
     * @param {Tolerance & { t0?: number, t1?: number }} [options] @returns {number} */
    length(options = {}) {
        const { t0 = 0, t1 = 1, tolerance = 0 } = only(options, "tolerance", "t0", "t1");
        return numberFrom(c.bezier_curve_length, this, number("t0", t0), number("t1", t1),
            number("tolerance", tolerance));
    }

    /** The parameter at a length from the start. A `Ruler` is quicker for many.
     * @param {number} length @param {Tolerance} [options] @returns {number} */
    parameterAtLength(length, options = {}) {
        return numberFrom(c.bezier_curve_parameter_at_length, this, number("length", length),
            toleranceIn(options));
    }

    /** The piece between two lengths from the start.
     * @param {number} from @param {number} to @param {Tolerance} [options] @returns {Curve} */
    trim(from, to, options = {}) {
        return curveFrom(c.bezier_curve_trim, this, number("from", from), number("to", to),
            toleranceIn(options));
    }

    /** Where the curve comes nearest to a point.
     * @param {Numbers} point @returns {{ t: number, distance: number }} */
    nearest(point) {
        const t = double(), distance = double();
        call(c.bezier_curve_nearest, this, numbers("point", point, this.dimension), t, distance);
        return { t: t.value, distance: distance.value };
    }

    /** `nearest` for each point.
     * @param {Points} points @returns {{ t: Float64Array, distances: Float64Array }} */
    nearestMany(points) {
        const { flat, count } = pointList("points", points, this.dimension);
        const t = doubles(count), distances = doubles(count);
        return callMany(() => ({ t: t.array, distances: distances.array }),
            c.bezier_curve_nearest_many, this, count, flat, t, distances);
    }

    /** A polyline within `tolerance`, and the parameter of each vertex.
     * @param {number} tolerance @returns {{ t: Float64Array, points: Float64Array }} */
    flatten(tolerance) {
        const { dimension } = this;
        const [count, t, points] = collect(VERTICES_GUESS,
            room => [doubles(room), doubles(room * dimension)],
            c.bezier_curve_flatten, this, number("tolerance", tolerance));
        return { t: t.array.slice(0, count), points: points.array.slice(0, count * dimension) };
    }

    /** Quadratics or cubics within `tolerance` of a plane curve.
     * @param {2 | 3} degree @param {number} tolerance @returns {Path} */
    approximate(degree, tolerance) {
        return pathFrom(c.bezier_curve_approximate, this, size("degree", degree),
            number("tolerance", tolerance));
    }

    /** The parallel curve at a distance along the normal.
     * @param {number} distance @param {number} tolerance @returns {Path} */
    offset(distance, tolerance) {
        return pathFrom(c.bezier_curve_offset, this, number("distance", distance),
            number("tolerance", tolerance));
    }

    /** Where two plane curves meet.
     * @param {Curve} other @param {Tolerance} [options] @returns {Contact[]} */
    intersect(other, options = {}) {
        return curveContacts(c.bezier_curve_intersect, this, instance("other", other, Curve),
            toleranceIn(options));
    }

    /** Where a plane curve meets itself. @param {Tolerance} [options] @returns {Contact[]} */
    selfIntersect(options = {}) {
        return curveContacts(c.bezier_curve_self_intersect, this, toleranceIn(options));
    }

    /** Where a plane curve meets the line origin + b direction.
     * @param {Numbers} origin @param {Numbers} direction @param {Tolerance} [options]
     * @returns {Contact[]} */
    intersectLine(origin, direction, options = {}) {
        return curveContacts(c.bezier_curve_intersect_line, this, numbers("origin", origin, 2),
            numbers("direction", direction, 2), toleranceIn(options));
    }

    /** Where a plane curve meets the ray origin + b direction, b ≥ 0.
     * @param {Numbers} origin @param {Numbers} direction @param {Tolerance} [options]
     * @returns {Contact[]} */
    intersectRay(origin, direction, options = {}) {
        return curveContacts(c.bezier_curve_intersect_ray, this, numbers("origin", origin, 2),
            numbers("direction", direction, 2), toleranceIn(options));
    }
}
