// What the module needs from outside.
import { clearWords } from "./wasm.js";

/** libc links some system calls, but the library only asks for the environment, which is empty.
 * @param {WebAssembly.Module} module @returns {WebAssembly.Imports} */
export function importsOf(module) {
    /** @type {WebAssembly.ModuleImports} */
    const wasi = {};
    for (const { name } of WebAssembly.Module.imports(module))
        wasi[name] = () => {
            throw new Error(`libbezier made the system call ${name}, which it does not have`);
        };
    wasi.environ_sizes_get = (/** @type {number[]} */ ...sizes) => {
        clearWords(sizes);
        return 0;
    };
    return { wasi_snapshot_preview1: wasi };
}
