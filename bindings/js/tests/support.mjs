// The installed package, watched where it calls into the module, and what the tests share.
import assert from "node:assert/strict";

/** The names of the C calls that have been made. */
export const called = new Set();
/** The module's own exports. */
export let wasm;

// WebAssembly lets a call have too few or too many arguments, or ones that are no numbers.
function watched(name, target) {
    return (...inputs) => {
        assert.equal(inputs.length, target.length, `the arguments of ${name}`);
        assert.ok(inputs.every(input => typeof input === "number"), `${name} got ${inputs}`);
        called.add(name);
        return target(...inputs);
    };
}

const { Instance } = WebAssembly;
WebAssembly.Instance = function (...inputs) {
    wasm = new Instance(...inputs).exports;
    const entries = Object.entries(wasm).map(([name, value]) =>
        [name, typeof value === "function" ? watched(name, value) : value]);
    return { exports: Object.fromEntries(entries) };
};
export const libbezier = await import("libbezier");
WebAssembly.Instance = Instance;

/** x = 24 t² - 16 t³ and y = 24 t (1 - t), whose speed is 24 (1 - 2 t + 2 t²) and length 16. */
export const ARCH = [0, 0, 0, 8, 8, 8, 8, 0];
export const archAt = t => [24 * t ** 2 - 16 * t ** 3, 24 * t * (1 - t)];

export function square(x, y, side) {
    return new libbezier.Path(`M${x} ${y}h${side}v${side}h${-side}z`);
}

/** Compares numbers, alone or in arrays and objects, and all else exactly. */
export function assertNear(actual, expected, tolerance = 1e-10, where = "it") {
    if (typeof expected === "number" && !Number.isNaN(expected)) {
        assert.equal(typeof actual, "number", where);
        assert.ok(Math.abs(actual - expected) <= tolerance, `${where} is ${actual}, not ${expected}`);
    } else if (typeof expected === "object" && expected !== null) {
        assert.deepEqual(Object.keys(actual).sort(), Object.keys(expected).sort(), where);
        for (const [key, value] of Object.entries(expected))
            assertNear(actual[key], value, tolerance, `${where}[${key}]`);
    } else {
        assert.equal(actual, expected, where);
    }
}

/** Filling the heap's holes shows the smallest leak, as a change in the addresses given out. */
export function heapState() {
    const blocks = Array.from({ length: 20000 }, () => wasm.malloc(1));
    blocks.forEach(block => wasm.free(block));
    return blocks.sort((a, b) => a - b).join();
}
