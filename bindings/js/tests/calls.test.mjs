// Each call gives a value that is known in closed form, and together they cover the header.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT } from "./checkout.mjs";
import { ARCH, archAt, assertNear, called, heapState, libbezier, square } from "./support.mjs";

const { basis, batch, Builder, Curve, Path, PathIndex, PathRuler, Ruler, scope, splines, Verb } =
    libbezier;
const { PI, SQRT1_2, SQRT2 } = Math;

/** The calls of the header that the package does not make, and why. */
const LEFT_OUT = {
    bezier_backend: "WebAssembly has only one back end",
    bezier_status_string: "an exception has the status as its code, and a fuller message",
    bezier_version: "the package carries its own library, and version() gives the same as text",
    bezier_path_flatten: "Path.flatten gives every contour, by bezier_path_flatten_all",
};

/** A test that also fails if any memory stays in use once its handles are disposed of. */
function check(name, body) {
    test(name, () => {
        const before = heapState();
        scope(() => void body());
        assert.ok(heapState() === before, "memory leaked");
    });
}

// libc allocates once, when the first call that needs kernels reads the environment.
batch.evaluate(ARCH, 0.5);

check("the package has the version of its library", () => {
    const file = new URL("../node_modules/libbezier/package.json", import.meta.url);
    assert.equal(libbezier.version(), JSON.parse(readFileSync(file)).version);
});

check("curves take rows, flat arrays and typed arrays, and give copies", () => {
    const buffer = Float64Array.of(9, ...ARCH, 9);
    for (const points of [ARCH, [[0, 0], [0, 8], Int8Array.of(8, 8), [8, 0]], Float32Array.from(ARCH),
        buffer.subarray(1, 9), Buffer.from(ARCH)]) {
        const curve = new Curve(points);
        curve.points.fill(1);
        assert.deepEqual(curve.copy().points, Float64Array.from(ARCH));
        assert.deepEqual([curve.degree, curve.dimension, curve.weights], [3, 2, null]);
    }
    assertNear(new Curve([[0, 0, 0], [2, 4, 6]]).evaluate(0.5), [1, 2, 3]);
    assertNear(new Curve([0, 0, 0, 2, 4, 6], { dimension: 3 }).evaluate(0.5), [1, 2, 3]);
});

check("evaluating and cutting", () => {
    const arch = new Curve(ARCH);
    assertNear(arch.evaluate(0.3), archAt(0.3));
    assertNear(arch.evaluatePrecise(0.3), archAt(0.3));
    assertNear(arch.evaluateMany([0.1, 2]), [...archAt(0.1), ...archAt(2)]);
    assertNear(arch.evaluateMany([]), []);
    assertNear(arch.split(0.5).map(half => half.points),
        [[0, 0, 0, 4, 2, 6, 4, 6], [4, 6, 6, 6, 8, 4, 8, 0]]);
    assertNear(arch.splitMany([0.2, 0.6]).map(piece => piece.evaluate(0.5)), [0.1, 0.4, 0.8].map(archAt));
    assertNear(arch.subinterval(0.9, 0.5).evaluate(0.25), archAt(0.8));
    assertNear(arch.reverse().points, [8, 0, 8, 8, 0, 8, 0, 0]);
    assertNear(arch.elevate(4).points, [0, 0, 0, 6, 4, 8, 8, 6, 8, 0]);
});

check("rational curves", () => {
    const quarter = new Curve([1, 0, 1, 1, 0, 1], { weights: [1, SQRT1_2, 1] });
    assertNear(quarter.weights, [1, SQRT1_2, 1]);
    assertNear(quarter.evaluate(0.5), [SQRT1_2, SQRT1_2]);
    const { coefficients, denominator } = quarter.toPowerBasis();
    assertNear(denominator, [1, SQRT2 - 2, 2 - SQRT2]);
    assertNear(Curve.fromPowerBasis(coefficients, { denominator }).points, quarter.points);
    assertNear(Curve.arc([1, 2], 3, 3).length(), 6 * PI);
    const arc = Curve.arc([1, 2], 3, 5, { rotation: PI, start: PI / 2, sweep: -PI / 2 });
    assertNear(arc.evaluateMany([0, 1]), [1, -3, -2, 2]);
});

check("algebra", () => {
    const arch = new Curve(ARCH);
    assertNear(basis(2, 0.25), [9 / 16, 6 / 16, 1 / 16]);
    assertNear(arch.blossom([0, 1, 1]), [8, 8]);
    assertNear(new Curve([0, 0, 4, 8]).deCasteljau(0.25),
        { points: [0, 0, 4, 8, 1, 2], weights: [1, 1, 1] });
    assertNear(arch.compose(new Curve([[0], [0], [1]])).evaluate(0.5), archAt(0.25));
    assertNear(arch.derivative().points, [0, 24, 24, 0, 0, -24]);
    assertNear(arch.derivatives(0, 2), [0, 0, 0, 24, 48, -48]);
    assertNear(arch.derivativesMany([0, 1], 1), [0, 0, 0, 24, 8, 0, 0, -24]);
    const { curve, error } = arch.elevate(5).reduce(3);
    assertNear([curve.points, error], [ARCH, 0]);
    assert.ok(arch.reduce(1).error >= 6);
    assertNear(arch.toPowerBasis(), { coefficients: [0, 0, 0, 24, 24, -24, -16, 0], denominator: null });
    assertNear(arch.transform([[1, 2], [0, 1], [3, 0]], [0, 0, 1]).evaluate(0.5), [16, 6, 13]);
    const next = new Curve([8, 0, 9, 0, 12, 0, 14, 1]);
    assert.equal(arch.classifyJoin(next), "corner");
    assertNear(arch.join(next, "c1").points, [8, 0, 8, -8, 12, 0, 14, 1]);
    assert.equal(arch.classifyJoin(new Curve([8, -0.1, 8, -1]), { tolerance: 0.2 }), "tangent");
});

check("measures", () => {
    const arch = new Curve(ARCH);
    assertNear([arch.tangent(0), arch.normal(0), arch.curvature(0.5)], [[0, 1], [-1, 0], -1 / 3]);
    assertNear(arch.bounds(), { min: [0, 0], max: [8, 6] });
    assertNear([arch.extrema(0), arch.extrema(1), arch.solve(1, 4.5)], [[], [0.5], [0.25, 0.75]]);
    assertNear(new Curve([0, 0, 1, 1, 2, -1, 3, 0]).inflections(), [0.5]);
    assertNear([arch.length(), arch.length({ t0: 0.25, t1: 0.5, tolerance: 1e-11 })], [16, 3.25]);
    assertNear(arch.parameterAtLength(4.75), 0.25);
    assertNear(arch.trim(4.75, 8).evaluateMany([0, 1]), [1.25, 4.5, 4, 6]);
    assertNear(arch.nearest([4, 9]), { t: 0.5, distance: 3 }, 1e-6);
    const ruler = new Ruler(arch);
    assertNear([ruler.length, ruler.parameterAtLength(4.75), ruler.spaceEvenly(3)],
        [16, 0.25, [0, 0.5, 1]]);
});

check("results come whole, whether or not the first guess has room", () => {
    for (const [tolerance, least] of [[1, 3], [1e-6, 1000]]) {
        const { t, points } = new Curve(ARCH).flatten(tolerance);
        assert.ok(t.length >= least && t.at(-1) === 1);
        assertNear(points, [...t].flatMap(archAt));
        const [line, arch] = new Path("M9 9h1M0 0C0 8 8 8 8 0").flatten(tolerance);
        assertNear([line, arch], [[9, 9, 10, 9], [...points]]);
    }
    const circle = new Path("M1 0A1 1 0 0 1 -1 0A1 1 0 0 1 1 0");
    assertNear(new Path(circle.writeSvg(1e-11)).area(), PI);
    const bars = new Path(Array.from({ length: 30 }, (_, i) => `M${i + 1} 0v40`).join(""));
    assert.equal(bars.intersect(bars.transform([0, 1, 1, 0])).length, 900);
    const empty = new Path("");
    assert.deepEqual([empty.flatten(1), empty.writeSvg(1), [...empty]], [[], "", []]);
});

check("contacts", () => {
    const arch = new Curve(ARCH);
    const at = (kind, a, b) => ({ kind, a0: a, a1: a, b0: b, b1: b });
    assertNear(arch.intersect(new Curve([0, 4.5, 10, 4.5])),
        [at("crossing", 0.25, 0.125), at("crossing", 0.75, 0.675)]);
    assertNear(arch.intersect(arch.subinterval(0.75, 0.5)),
        [{ kind: "overlap", a0: 0.5, a1: 0.75, b0: 1, b1: 0 }]);
    assertNear(arch.intersectLine([0, 6], [-2, 0]), [at("touch", 0.5, -2)], 1e-5);
    assertNear(arch.intersectRay([4, 4.5], [1, 0]), [at("crossing", 0.75, 2.75)]);
    assertNear(new Curve([0, 0, 1, 1, -1, 1, 0, 0]).selfIntersect(), [at("touch", 0, 1)]);

    assertNear(new Path("M0 0H4V4").intersect(new Path("M9 9V8M9 7V6M4 1V0H2")), [{
        kind: "overlap", direction: -1, a0: 0.5, a1: 0.25, b0: 1, b1: 0,
        segmentA0: 0, segmentA1: 1, segmentB0: 3, segmentB1: 2,
    }]);
    assertNear(new Path("M0 0H4L1 3V-1").selfIntersect(), [{
        ...at("crossing", 0.25, 0.75), direction: 0,
        segmentA0: 0, segmentA1: 0, segmentB0: 2, segmentB1: 2,
    }]);
});

check("paths from a builder, from text and from arrays", () => {
    const builder = new Builder().moveTo(1, 2).lineTo(3, 4).quadraticTo(5, 6, 7, 8)
        .cubicTo(9, 10, 11, 12, 13, 14).close().addCurve(new Curve([0, 0, 1, 0]));
    const path = builder.makePath();
    assert.equal(path.writeSvg(1), "M1 2L3 4Q5 6 7 8C9 10 11 12 13 14ZM0 0L1 0");
    assert.deepEqual([path.segmentCount, path.contourCount], [5, 2]);
    assert.deepEqual([path.contour(0), path.contour(1)],
        [{ first: 0, count: 4, closed: true }, { first: 4, count: 1, closed: false }]);
    assert.deepEqual([...path].map(segment => segment.degree), [1, 2, 3, 1, 1]);
    const arc = new Builder().moveTo(2, 0).arcTo(1, 2, PI / 2, true, false, 0, 1).makePath();
    assertNear(arc.area(), -1.5 * PI - 1);
    assert.match(new Path("M0 0A1 1 0 0 1 1.004 1").writeSvgCompact(1), /^M0 0[aA]1 1 0 0 ?1 ?1 1$/);

    const arrays = {
        verbs: [Verb.MOVE, Verb.LINE, Verb.CONIC, Verb.LINE, Verb.CLOSE],
        points: [0, 0, 1, 0, 1, 1, 0, 1, 0, 0],
        weights: [1, SQRT1_2, 1],
    };
    assertNear(Path.fromArrays(arrays).area(), PI / 4);
    assertNear(Path.fromArrays(Path.fromArrays(arrays).toArrays()).toArrays(), arrays, 0);

    assertNear(Path.fromBatch(ARCH, { closed: true }).length(), 24);
    assertNear(Path.fromBatch([0, 0, 3, 6], { degree: 1 }).toBatch(), [0, 0, 1, 2, 2, 4, 3, 6]);
    assertNear(new Path("M0 0H2V4").toBatch({ degree: 1 }), [0, 0, 2, 0, 2, 0, 2, 4]);

    const { path: drawn, used, error } = Path.parseSvgPrefix("\ufeffM0 0H3é");
    assert.deepEqual([drawn.length(), used], [3, 7]);
    assert.match(error, /^bezier_path_parse_svg_prefix: /);
    assert.equal(Path.parseSvgPrefix("M0 0H3").error, null);
});

check("questions to a path and to its index", () => {
    const twice = new Path("M0 0V4H4V0ZM1 1V3H3V1Z");
    assertNear([twice.bounds(), twice.length(), twice.area()], [{ min: [0, 0], max: [4, 4] }, 24, -20]);
    for (const asked of [twice, new PathIndex(twice)]) {
        assertNear(asked.nearest([1, 7]), { segment: 1, t: 0.25, distance: 3 });
        assert.equal(asked.winding([2, 2]), -2);
        assert.deepEqual([asked.contains([2, 2]), asked.contains([2, 2], "evenodd")], [true, false]);
    }
});

check("lengths along a path", () => {
    const path = square(0, 0, 4), ruler = new PathRuler(path);
    assertNear([path.pointAtLength(5), path.tangentAtLength(5), path.lengthAt(1, 0.25)],
        [[4, 1], [0, 1], 5]);
    assertNear([ruler.point(5), ruler.tangent(5), ruler.lengthAt(1, 0.25), ruler.locate(5), ruler.length],
        [[4, 1], [0, 1], 5, { segment: 1, t: 0.25 }, 16]);
    assert.equal(path.trim(3, 5).writeSvg(1), "M3 0L4 0L4 1");
    assert.equal(path.trimAround(0, 15, 1).writeSvg(1), "M0 1L0 0L1 0");
    assert.equal(new Path("M0 0H8").dash([2, 4], { offset: 1 }).writeSvg(1), "M0 0L1 0M5 0L7 0");
});

check("paths from paths", () => {
    const line = new Path("M1 0L0 1");
    assert.equal(line.reverse().writeSvg(1), "M0 1L1 0");
    assert.equal(line.transform([[1, 2], [3, 4]], [10, 20]).writeSvg(1), "M11 23L12 24");
    const circle = Curve.arc([0, 0], 1, 1);
    for (const path of [circle.approximate(2, 1e-4), circle.approximate(3, 1e-6).approximate(2, 1e-4)]) {
        assert.ok([...path].every(segment => segment.degree === 2 && !segment.weights));
        assertNear(path.area(), PI, 1e-3);
    }
    assertNear(circle.offset(-2, 1e-6).area(), 9 * PI);
});

check("strokes, with each cap and join", () => {
    const area = options => new Path("M0 0H10V10").stroke(2, 1e-6, options).removeOverlaps().area();
    assertNear([area(), area({ cap: "round" }), area({ cap: "square" })], [40, 40 + PI, 44], 1e-6);
    assertNear([area({ join: "round" }), area({ join: "bevel" }), area({ miterLimit: 1.4 })],
        [39 + PI / 4, 39.5, 39.5], 1e-6);
});

check("booleans and offsets, under each rule", () => {
    const a = square(0, 0, 4), b = square(3, 2, 3), twice = new Path("M0 0H4V4H0ZM1 1H3V3H1Z");
    assertNear(["union", "intersection", "difference", "xor"].map(name => a.combine(b, name).area()),
        [23, 2, 14, 21]);
    assertNear([twice.removeOverlaps().area(), twice.removeOverlaps({ rule: "evenodd" }).area()],
        [16, 12]);
    assertNear(twice.combine(a, "intersection", { rule: "evenodd" }).area(), 12);
    assertNear(a.combine(twice, "difference", { otherRule: "evenodd" }).area(), 4);
    const area = (...inputs) => twice.offset(...inputs).area();
    assertNear([area(1, 1e-6), area(-1, 1e-6), area(1, 1e-6, { join: "round" })], [36, 4, 32 + PI], 1e-5);
    assertNear(area(0.5, 1e-6, { rule: "evenodd", miterLimit: 1 }), 25 - 0.5 - 1, 1e-5);
});

check("fitting", () => {
    const corner = [[0, 0], [1, 0], [2, 0], [2, 1], [2, 2]];
    assert.equal(Path.fit(corner, 0.01).writeSvg(1), "M0 0L2 0L2 2");
    assert.equal(Path.fit(corner, 0.01, { closed: true }).writeSvg(1), "M0 0L2 0L2 2Z");
    assert.match(Path.fit(corner, 0.01, { cornerAngle: PI }).writeSvg(1), /C/);
    const builder = new Builder();
    for (const piece of new Curve(ARCH).splitMany([0.2, 0.5, 0.7])) builder.addCurve(piece);
    assertNear([...builder.makePath().simplify(1e-6)].map(segment => segment.points), [ARCH], 1e-4);

    const t = [0, 0.1, 0.4, 0.8, 1];
    const { curve, error } = Curve.leastSquares(t.map(archAt), 3, { t });
    assertNear([curve.points, error], [ARCH, 0]);
    const chord = Curve.leastSquares([0, 0, 1, 1, 2, 0], 1, { keepEnds: true });
    assertNear([chord.curve.points, chord.error], [[0, 0, 2, 0], 1]);
});

check("splines", () => {
    const uniform = { spacing: "uniform", dimension: 1 };
    assertNear(splines.catmullRom([0, 3, 12], uniform), [0, 1, 1, 3, 3, 5, 9, 12]);
    assertNear(splines.catmullRom([0, 3], { ...uniform, closed: true }), [0, 0, 3, 3, 3, 3, 0, 0]);
    assertNear(splines.c2([0, 1], { ...uniform, start: [3], end: [6] }), [0, 1, -1, 1]);
    assertNear(splines.decompose([[0], [2], [6], [8]], 2, [0, 0, 0, 1, 2, 2, 2]),
        { pieces: [0, 2, 4, 4, 6, 8], weights: null, ranges: [0, 1, 1, 2] });
    assertNear(splines.decompose([0, 0, 1, 1], 1, [0, 0, 5, 5], { weights: [1, 2] }),
        { pieces: [0, 0, 1, 1], weights: [1, 2], ranges: [0, 5] });

    // These cubics are elevated quadratics, the second twice as large as the first.
    const cubics = [0, 0, 2, 4, 4, 4, 6, 0, 0, 0, 4, 8, 8, 8, 12, 0];
    assertNear(splines.truetype(cubics, 0.1), [[0, 0, 3, 6, 6, 0], [0, 0, 6, 12, 12, 0]]);
    const points = [0, 0, 0, 0, 3, 6, 6, 12, 6, 0, 12, 0];
    assertNear(splines.truetype(cubics, 0.1, { masters: 2 }), [points]);
    const masters = [new Path("M0 0C2 4 4 4 6 0Z"), new Path("M0 0C4 8 8 8 12 0Z")];
    assertNear(splines.truetypeGlyph(masters, 0.1), { points, onCurve: [1, 0, 1], ends: [3] });
});

check("batches", () => {
    const two = [...ARCH, ...ARCH], lines = { degree: 1, dimension: 1 };
    assertNear(batch.evaluate(two, [0.1, 0.7]), [...archAt(0.1), ...archAt(0.7)]);
    assertNear(batch.split([0, 4, 8, 0], 0.25, lines), [[0, 1, 8, 6], [1, 4, 6, 0]]);
    assertNear(batch.subinterval([0, 4, 8, 0], 0.25, [0.5, 1], lines), [1, 2, 6, 0]);
    assertNear(batch.reverse([0, 4, 8, 0], lines), [4, 0, 0, 8]);
    assertNear(batch.elevate([0, 4, 8, 0], 2, lines), [0, 2, 4, 8, 4, 0]);
    assertNear(batch.length([0, 4, 8, 1], { ...lines, tolerance: 1e-11 }), [4, 7]);
    assertNear(batch.bounds(two), { min: [0, 0, 0, 0], max: [8, 6, 8, 6] });
});

check("many questions at once", () => {
    const arch = new Curve(ARCH), t = [0, 0.5];
    assertNear([arch.tangentMany(t), arch.normalMany(t), arch.curvatureMany(t)],
        [[0, 1, 1, 0], [-1, 0, 0, 1], [-1 / 12, -1 / 3]]);
    assertNear(arch.nearestMany([[4, 9], [8, -2]]), { t: [0.5, 1], distances: [3, 2] }, 1e-6);
    assertNear(new Ruler(arch).parameterAtLengthMany([4.75, 8]), [0.25, 0.5]);

    const twice = new Path("M0 0V4H4V0ZM1 1V3H3V1Z"), ruler = new PathRuler(twice);
    const places = { segments: [1, 2], t: [0.25, 0.5] }, points = [2, 2, 0.5, 2, 9, 9];
    assertNear([ruler.locateMany([5, 10]), ruler.lengthAtMany(places.segments, places.t)],
        [places, [5, 10]]);
    assertNear([ruler.pointMany([5, 10]), ruler.tangentMany([5, 10])], [[1, 4, 4, 2], [1, 0, 0, -1]]);
    for (const asked of [twice, new PathIndex(twice)]) {
        assertNear(asked.nearestMany([1, 7, 6, 2]), { ...places, distances: [3, 2] });
        assertNear(asked.windingMany(points), [-2, -1, 0]);
        assertNear([asked.containsMany(points), asked.containsMany(points, "evenodd")],
            [[1, 1, 0], [0, 1, 0]]);
    }
});

test("each call of the header was made above, or is left out with a reason", () => {
    const folder = join(ROOT, "include/bezier");
    const header = readdirSync(folder).map(name => readFileSync(join(folder, name), "utf8")).join("");
    const declared = [...header.matchAll(/^BEZIER_API [^(]*\b(bezier_\w+)\(/gm)].map(match => match[1]);
    assert.deepEqual(declared.filter(name => !called.has(name)).sort(), Object.keys(LEFT_OUT).sort());
});
