// The entry for Node, which can load the library without waiting.
import { readFileSync } from "node:fs";
import { importsOf } from "./imports.js";
import { start } from "./wasm.js";

export * from "./index.js";

const module = new WebAssembly.Module(readFileSync(new URL("./bezier.wasm", import.meta.url)));
start(new WebAssembly.Instance(module, importsOf(module)));
