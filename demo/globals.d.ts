/** The library, from the wasm.js that scripts/demo makes. */
declare const WASM_BASE64: string | undefined;
