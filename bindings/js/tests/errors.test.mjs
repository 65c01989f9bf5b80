// Bad input gets an exception that names the cause.
import assert from "node:assert/strict";
import { test } from "node:test";
import { ARCH, assertNear, heapState, libbezier, square } from "./support.mjs";

const { basis, batch, BezierError, Builder, Curve, Path, PathIndex, PathRuler, Ruler, scope, splines } =
    libbezier;
const arch = new Curve(ARCH), path = square(0, 0, 4);
arch.evaluate(0.5);

function refuses(action, expected) {
    const before = heapState();
    assert.throws(() => scope(action), expected, String(action));
    assert.ok(heapState() === before, `${action} leaked`);
}

test("the library's failures carry its status and its message", () => {
    for (const [code, message, action] of [
        ["ARGUMENT", /^bezier_path_stroke: .*width/, () => path.stroke(-1, 0.1)],
        ["ARGUMENT", /^bezier_builder_line_to: /, () => new Builder().lineTo(1, 1)],
        ["ARGUMENT", /^bezier_path_from_arrays: /, () => Path.fromArrays({ verbs: [0], points: [] })],
        ["ARGUMENT", /^bezier_spline_c2: /, () => splines.c2([])],
        ["ARGUMENT", /^bezier_path_truetype: /, () => splines.truetypeGlyph([], 1)],
        ["ARGUMENT", /^bezier_curve_normal: /, () => new Curve([[0], [1]]).normal(0)],
        ["NOT_FINITE", /^bezier_curve_create: /, () => new Curve([0, NaN])],
        ["NOT_FINITE", /^bezier_path_parse_svg: /, () => new Path("M1e999 0")],
        ["LIMIT", /^bezier_basis: /, () => basis(4e9, 0)],
        ["LIMIT", /^bezier_batch_elevate: /, () => batch.elevate(ARCH, 4e9)],
        ["LIMIT", /^bezier_path_dash: /, () => path.dash([1e-12])],
        ["NO_MEMORY", /^no memory/, () => new Ruler(arch).spaceEvenly(4e9)],
        ["NO_MEMORY", /^no memory/, () => arch.derivatives(0, 2 ** 28 - 4)],
        ["DEGENERATE", /^bezier_path_bounds: /, () => new Path("").bounds()],
        ["TOLERANCE", /^bezier_curve_flatten: /, () => arch.flatten(1e-300)],
        ["SYNTAX", /^bezier_path_parse_svg: /, () => new Path("M0 0\0")],
    ])
        refuses(action, { constructor: BezierError, name: "BezierError", code, message });
});

test("bad path data gives its place in the string", () => {
    refuses(() => new Path("M0 0L1 x"), { offset: 7 });
    refuses(() => new Path("\ufeffM0 0L1 é"), { offset: 8 });
});

test("the items that did not fail keep their results", () => {
    for (const [action, code, partial] of [
        [() => arch.evaluateMany([0.25, NaN, 0.5]), "NOT_FINITE", [1.25, 4.5, NaN, NaN, 4, 6]],
        [() => arch.tangentMany([2, 0]), "ARGUMENT", [NaN, NaN, 0, 1]],
        [() => path.windingMany([NaN, 0, 1, 1]), "NOT_FINITE", [-(2 ** 31), 1]],
        [() => path.containsMany([NaN, 0]), "NOT_FINITE", [-1]],
        [() => batch.length(ARCH, { tolerance: NaN }), "NOT_FINITE", undefined],
    ])
        refuses(action, error => {
            assertNear(error.partial, partial);
            return error.code === code;
        });
});

test("wrong types and shapes are refused by name", () => {
    for (const [name, message, action] of [
        ["TypeError", 't must be a number, not "0.5"', () => arch.evaluate("0.5")],
        ["TypeError", "t must be a number, not 1n", () => arch.evaluate(1n)],
        ["TypeError", "tolerance must be a number, not undefined", () => path.stroke(1)],
        ["TypeError", "points[1] must be a number, not null", () => new Curve([0, null])],
        ["TypeError", "points[1][0] must be a number, not true", () => new Curve([[0], [true]])],
        ["TypeError", /^points\[1\] must be an array/, () => new Curve([[0], 1])],
        ["TypeError", /^points\[0\] must be a number/, () => Path.fit([{ x: 0 }, { x: 1 }], 1)],
        ["TypeError", /^t must be an array/, () => arch.evaluateMany(new DataView(new ArrayBuffer(8)))],
        ["TypeError", /^t\[0\] must be a number/, () => arch.evaluateMany(new BigInt64Array(1))],
        ["TypeError", /^other .* Path, not an instance of Curve$/, () => path.combine(arch, "xor")],
        ["TypeError", /^operation must be one of "union", /, () => path.combine(path, "and")],
        ["TypeError", /^mitreLimit is no option/, () => path.stroke(1, 1, { mitreLimit: 2 })],
        ["TypeError", /^the options must be an object/, () => path.length(0.1)],
        ["TypeError", /^closed must be true or false/, () => Path.fit([], 1, { closed: "no" })],
        ["TypeError", /^data must be a string/, () => new Path(path)],
        ["TypeError", /^masters\[1\] /, () => splines.truetypeGlyph([path, arch], 1)],
        ["RangeError", "points must not be empty", () => new Curve([])],
        ["RangeError", "points has 3 numbers: no multiple of 2", () => new Curve([0, 1, 2])],
        ["RangeError", "points[1] must have 2 numbers, not 1", () => new Curve([[0, 1], [2]])],
        ["RangeError", "weights must have 4 numbers, not 1", () => new Curve(ARCH, { weights: [1] })],
        ["RangeError", "point must have 2 numbers, not 3", () => path.contains([1, 2, 3])],
        ["RangeError", "matrix must have 4 numbers, not 6", () => path.transform([1, 0, 0, 1, 0, 0])],
        ["RangeError", "t must have 1 numbers, not 2", () => batch.evaluate(ARCH, [0, 1])],
        ["RangeError", /not whole curves of degree 2/, () => batch.reverse(ARCH, { degree: 2 })],
        ["RangeError", /^degree must be a whole number/, () => arch.elevate(4.5)],
        ["RangeError", /^index must be a whole number/, () => path.segment(-1)],
        ["RangeError", /^index must be a whole number/, () => path.segment(2 ** 32)],
        ["RangeError", "there is no segment 4 of 4", () => path.segment(4)],
        ["RangeError", /^verbs\[0\] /, () => Path.fromArrays({ verbs: [2 ** 32], points: [0, 0] })],
    ])
        refuses(action, { name, message });
});

test("no method takes a missing argument, or a string, for a number", () => {
    const handles = [arch, path, new Builder(), new Ruler(arch), new PathRuler(path), new PathIndex(path)];
    const methodsOf = (owner, holder) => Object.entries(Object.getOwnPropertyDescriptors(holder))
        .filter(([name, { value }]) => name !== "constructor" && value?.length > 0 && value.bind)
        .map(([name, { value }]) => [name, value.bind(owner)]);
    const methods = [
        ...handles.flatMap(handle => methodsOf(handle, Object.getPrototypeOf(handle))),
        ...[Curve, Path, batch, splines].flatMap(holder => methodsOf(holder, holder)),
    ];
    assert.ok(methods.length > 70);
    for (const [name, method] of methods) {
        assert.throws(() => method(), { name: "TypeError", message: / must be / }, name);
        if (name !== "parseSvgPrefix")
            assert.throws(() => method(...Array(method.length).fill("1")), TypeError, name);
    }
});
