// What the two files that scripts/demo makes define.
import * as api from "../bindings/js/src/index.js";

declare global {
    /** The module, from wasm.js. */
    const WASM_BASE64: string | undefined;
    /** The package, from libbezier.js. */
    export import libbezier = api;
}
