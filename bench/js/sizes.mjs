// Prints what a page downloads for each library, minified, as a table in Markdown.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { brotliCompressSync, gzipSync } from "node:zlib";

const here = name => fileURLToPath(new URL(name, import.meta.url));
const read = name => readFileSync(here(name));

const DOWNLOADS = {
    libbezier: [
        execFileSync("esbuild", [here("../../bindings/js/src/index.js"), "--bundle", "--minify", "--format=esm"]),
        read("../../bindings/js/src/bezier.wasm"),
    ],
    "paper.js, its core": [read("node_modules/paper/dist/paper-core.min.js")],
    "CanvasKit, which also renders": ["js", "wasm"]
        .map(ending => read(`node_modules/canvaskit-wasm/bin/canvaskit.${ending}`)),
};
const PACKERS = [file => file, file => gzipSync(file, { level: 9 }), file => brotliCompressSync(file)];

console.log("| kilobytes | plain | gzip | Brotli |\n| --- | ---: | ---: | ---: |");
for (const [name, files] of Object.entries(DOWNLOADS)) {
    const sizes = PACKERS.map(pack => files.reduce((sum, file) => sum + pack(file).length, 0));
    console.log(`| ${name} | ${sizes.map(size => Math.round(size / 1000)).join(" | ")} |`);
}
