// The binding to the C library, and the only file that touches its memory. Curves come and go as
// arrays of points, so no handle outlives a call. scripts/demo exports the calls made here.
/* exported Library */
"use strict";

/** @typedef {[x: number, y: number]} Point */
/** @typedef {Point[]} Curve Its control points. */

const WORD_BYTES = 4;
const POINT_BYTES = 16;
const BEZIER_ERROR_CAPACITY = 5;

class Library {
    #c;
    #memory;
    /** @type {(() => void)[]} */
    #cleanups = [];

    /** @param {string} base64 */
    static async load(base64) {
        const bytes = Uint8Array.from(atob(base64), letter => letter.charCodeAt(0));
        const module = await WebAssembly.compile(bytes);
        // libc links some system calls, but the library only asks for the environment: it is empty.
        /** @type {WebAssembly.ModuleImports} */
        const wasi = {};
        for (const { name } of WebAssembly.Module.imports(module))
            wasi[name] = () => {
                throw new Error(`The library called ${name}, which a page does not have.`);
            };
        wasi.environ_sizes_get = (/** @type {number[]} */ ...outputs) => {
            for (const address of outputs) library.#view.setUint32(address, 0, true);
            return 0;
        };
        const { exports } = await WebAssembly.instantiate(module, { wasi_snapshot_preview1: wasi });
        const library = new Library(exports);
        library.#c._initialize();
        return library;
    }

    /** @param {WebAssembly.Exports} exports */
    constructor(exports) {
        this.#c = /** @type {Record<string, (...values: number[]) => number>} */ (exports);
        this.#memory = /** @type {WebAssembly.Memory} */ (exports.memory);
    }

    /** @param {Curve} curve @param {number} t0 @param {number} t1 */
    subinterval(curve, t0, t1) {
        return this.#derive(curve, (c, out) => this.#c.bezier_curve_subinterval(c, t0, t1, out));
    }

    /** @param {Curve} curve @param {number} t */
    split(curve, t) {
        return [
            this.#derive(curve, (c, left) => this.#c.bezier_curve_split(c, t, left, 0)),
            this.#derive(curve, (c, right) => this.#c.bezier_curve_split(c, t, 0, right)),
        ];
    }

    /** @param {Curve} curve */
    reverse(curve) {
        return this.#derive(curve, (c, out) => this.#c.bezier_curve_reverse(c, out));
    }

    /** @param {Curve} curve @param {number} degree */
    elevate(curve, degree) {
        return this.#derive(curve, (c, out) => this.#c.bezier_curve_elevate(c, degree, out));
    }

    /** The rows of the triangle, from the control points down to the point at `t`.
     * @param {Curve} curve @param {number} t */
    deCasteljau(curve, t) {
        return this.#using(curve, c => {
            const count = (curve.length * (curve.length + 1)) / 2;
            const out = this.#allocate(count * POINT_BYTES);
            this.#check(this.#c.bezier_curve_de_casteljau(c, t, out, 0));
            const points = this.#readPoints(out, count);
            return curve.map((_, row) => points.splice(0, curve.length - row));
        });
    }

    /** @param {Curve} curve @param {number} tolerance */
    pathData(curve, tolerance) {
        return this.#using(curve, c => {
            const builder = this.#handle(
                out => this.#c.bezier_builder_create(out),
                handle => this.#c.bezier_builder_destroy(handle),
            );
            this.#check(this.#c.bezier_builder_add_curve(builder, c));
            const path = this.#handle(
                out => this.#c.bezier_builder_make_path(builder, out),
                handle => this.#c.bezier_path_destroy(handle),
            );
            const count = this.#allocate(WORD_BYTES);
            const status = this.#c.bezier_path_write_svg(path, tolerance, 0, 0, count);
            if (status !== BEZIER_ERROR_CAPACITY) this.#check(status);
            const capacity = this.#view.getUint32(count, true);
            const text = this.#allocate(capacity);
            this.#check(this.#c.bezier_path_write_svg(path, tolerance, capacity, text, count));
            return this.#readText(text);
        });
    }

    /** Lends `work` a handle of the curve, then frees all that was made, even after a failure.
     * @template T @param {Curve} curve @param {(handle: number) => T} work */
    #using(curve, work) {
        try {
            const points = this.#allocate(curve.length * POINT_BYTES);
            new Float64Array(this.#memory.buffer, points).set(curve.flat());
            const degree = curve.length - 1;
            return work(this.#curve(out => this.#c.bezier_curve_create(2, degree, points, out)));
        } finally {
            for (const cleanup of this.#cleanups.splice(0).reverse()) cleanup();
        }
    }

    /** @param {Curve} curve @param {(handle: number, out: number) => number} call */
    #derive(curve, call) {
        return this.#using(curve, c => {
            const result = this.#curve(out => call(c, out));
            const count = this.#c.bezier_curve_degree(result) + 1;
            return this.#readPoints(this.#c.bezier_curve_points(result), count);
        });
    }

    /** @param {(out: number) => number} make */
    #curve(make) {
        return this.#handle(make, handle => this.#c.bezier_curve_destroy(handle));
    }

    /** @param {(out: number) => number} make @param {(handle: number) => void} destroy */
    #handle(make, destroy) {
        const out = this.#allocate(WORD_BYTES);
        this.#check(make(out));
        const handle = this.#view.getUint32(out, true);
        this.#cleanups.push(() => destroy(handle));
        return handle;
    }

    /** @param {number} bytes */
    #allocate(bytes) {
        const address = this.#c.malloc(bytes);
        if (!address) throw new Error("The page is out of memory.");
        this.#cleanups.push(() => this.#c.free(address));
        return address;
    }

    /** @param {number} status */
    #check(status) {
        if (status) throw new Error(this.#readText(this.#c.bezier_last_error()));
    }

    // Made afresh, since a view dies when the memory grows.
    get #view() {
        return new DataView(this.#memory.buffer);
    }

    /** @param {number} address @param {number} count @returns {Point[]} */
    #readPoints(address, count) {
        const numbers = new Float64Array(this.#memory.buffer, address, 2 * count);
        return Array.from({ length: count }, (_, i) => [numbers[2 * i], numbers[2 * i + 1]]);
    }

    /** @param {number} address */
    #readText(address) {
        const bytes = new Uint8Array(this.#memory.buffer, address);
        return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
    }
}
