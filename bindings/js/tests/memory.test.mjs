// Handles are freed once, never too early, and the memory may grow under them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { ARCH, archAt, assertNear, heapState, libbezier, square, wasm } from "./support.mjs";

const { Builder, Curve, Path, PathIndex, PathRuler, Ruler, scope, splines } = libbezier;

setFlagsFromString("--expose-gc");
const gc = runInNewContext("gc");

function oneOfEach() {
    const curve = new Curve(ARCH), path = square(0, 0, 4);
    return [curve, path, new Builder(), new Ruler(curve), new PathRuler(path), new PathIndex(path)];
}

/** Collects garbage until the heap is in that state, and says whether it got there. */
async function settlesOn(state) {
    for (let round = 0; round < 50; round++) {
        gc();
        await setTimeout(1);
        if (heapState() === state) return true;
    }
    return false;
}

scope(() => new Curve(ARCH).evaluateMany([0]));

test("forgotten handles free themselves, and disposed ones are not freed again", async () => {
    const before = heapState();
    (() => {
        for (let i = 0; i < 20; i++) oneOfEach()[i % 6].dispose();
    })();
    assert.ok(heapState() !== before);
    assert.ok(await settlesOn(before));
});

test("a disposed handle is refused, as the subject and as an argument", () => {
    const before = heapState(), handles = oneOfEach(), live = square(1, 1, 1);
    const [curve, path, builder, ruler, pathRuler, index] = handles;
    for (const handle of handles) {
        assert.equal(handle.disposed, false);
        handle[Symbol.dispose ?? Symbol.for("Symbol.dispose")]();
        handle.dispose();
        assert.equal(handle.disposed, true);
    }
    for (const use of [() => curve.points, () => curve.evaluate(0), () => [...path],
        () => builder.close(), () => ruler.length, () => pathRuler.point(0), () => index.winding([0, 0]),
        () => live.combine(path, "union"), () => new PathIndex(path),
        () => splines.truetypeGlyph([live, path], 1)])
        assert.throws(use, { name: "ReferenceError", message: /^this \w+ was disposed of$/ });
    live.dispose();
    assert.ok(heapState() === before);
});

test("what is made from a path outlives it", () => {
    const before = heapState(), path = square(0, 0, 4);
    const ruler = new PathRuler(path), index = new PathIndex(path), segment = path.segment(1);
    path.dispose();
    scope(() => {
        // These would take the path's place, had it been freed.
        for (let i = 0; i < 10; i++) square(50, 50, 1);
        assertNear([ruler.point(5), segment.points], [[4, 1], [4, 0, 4, 4]]);
        ruler.dispose();
        square(50, 50, 1);
        assertNear(index.nearest([2, 1]), { segment: 0, t: 0.5, distance: 1 });
    });
    index.dispose();
    segment.dispose();
    assert.ok(heapState() === before);
});

test("a scope keeps only what it returns, for the scope outside it", () => {
    const before = heapState(), outside = new Curve(ARCH);
    let dropped;
    const left = scope(() => {
        const { halves } = scope(() => {
            dropped = outside.reverse();
            const result = { halves: dropped.split(0.5) };
            return Object.assign(result, { itself: result });
        });
        assert.deepEqual([dropped, ...halves].map(curve => curve.disposed), [true, false, false]);
        return halves[0];
    });
    assertNear(left.evaluate(0.5), archAt(0.75));
    assert.throws(() => scope(() => outside.copy().elevate(0)), { code: "ARGUMENT" });
    assert.throws(() => scope(async () => outside.copy()), TypeError);
    left.dispose();
    outside.dispose();
    assert.ok(heapState() === before);
});

test("handles and results survive growth, before a call and within one", () => {
    const arch = new Curve(ARCH), points = arch.points, line = new Path("M0 0H400000");
    const grows = action => {
        const size = wasm.memory.buffer.byteLength, result = action();
        assert.ok(wasm.memory.buffer.byteLength > size);
        return result;
    };
    const many = grows(() => arch.evaluateMany(new Float64Array(200000).fill(0.25)));
    const dashes = grows(() => line.dash([1]));
    assert.equal(dashes.contourCount, 200000);
    assertNear([points, arch.points, many.slice(-2)], [ARCH, ARCH, archAt(0.25)]);
});

test("addresses past 2 GiB work, and running out of memory is an exception", () => {
    // Blocks that are never written take no real memory.
    const blocks = [];
    for (let size = 2 ** 28; size >= 8; size /= 2)
        for (let block; (block = wasm.malloc(size)); ) blocks.push(block);
    assert.throws(() => new Curve(ARCH), { code: "NO_MEMORY", message: /^bezier_curve_create: / });
    assert.throws(() => new Path(" ".repeat(1e6)), { code: "NO_MEMORY" });

    const high = blocks.findIndex(block => block < 0);
    wasm.free(...blocks.splice(high, 1));
    scope(() => {
        const arch = new Curve(ARCH), path = square(0, 0, 4);
        assertNear([arch.points, arch.splitMany([0.5])[1].evaluate(0)], [ARCH, [4, 6]]);
        assertNear(arch.evaluateMany(new Float64Array(1e5).fill(0.25)).slice(-2), archAt(0.25));
        assertNear([path.segment(1).points, path.combine(square(2, 2, 4), "xor").area()],
            [[4, 0, 4, 4], 24]);
    });
    blocks.forEach(block => wasm.free(block));
});
