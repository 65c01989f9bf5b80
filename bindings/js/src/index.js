// The package's interface. Node enters through node.js, which also loads the library.
import { importsOf } from "./imports.js";
import { MAX_DEGREE, number, size } from "./inputs.js";
import { arrayFrom } from "./outputs.js";
import { c, readText, start, started } from "./wasm.js";

export * as batch from "./batch.js";
export { Builder } from "./builder.js";
export { Curve } from "./curve.js";
export { BezierError } from "./errors.js";
export { scope } from "./handle.js";
export { Path, Verb } from "./path.js";
export { PathIndex } from "./path-index.js";
export { PathRuler, Ruler } from "./rulers.js";
export * as splines from "./splines.js";
export * from "./types.js";

/** @type {Promise<void> | undefined} */
let loading;

/** @param {unknown} source */
async function compile(source) {
    if (source instanceof WebAssembly.Module) return source;
    if (typeof source !== "string" && !(source instanceof URL))
        return WebAssembly.compile(/** @type {BufferSource} */ (source));
    // Streaming would need the server to know the file's type.
    const response = await fetch(source);
    if (!response.ok) throw new Error(`could not fetch ${source}: status ${response.status}`);
    return WebAssembly.compile(await response.arrayBuffer());
}

/** Loads the library, which a browser must await before any other call. If it is loaded already,
 * as it always is in Node, this does nothing.
 * @param {string | ArrayBuffer | ArrayBufferView | object} [source] The URL of `bezier.wasm`, its
 *     bytes or its compiled module. By default it is fetched from beside this script.
 * @returns {Promise<void>} */
export async function init(source) {
    if (started()) return;
    loading ??= compile(source ?? new URL("./bezier.wasm", import.meta.url))
        .then(module => WebAssembly.instantiate(module, importsOf(module)))
        .then(start)
        .finally(() => (loading = undefined));
    await loading;
}

/** The library's version, such as "1.1.0". @returns {string} */
export function version() {
    return readText(c.bezier_version_string());
}

/** The values of the Bernstein polynomials of a degree.
 * @param {number} degree @param {number} t @returns {Float64Array} */
export function basis(degree, t) {
    const length = size("degree", degree) > MAX_DEGREE ? 0 : degree + 1;
    return arrayFrom(length, c.bezier_basis, degree, number("t", t));
}
