// The archive as its users meet it: the manual's programs, the types, a browser and a bundler.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { test } from "node:test";
import { launch } from "./browser.mjs";
import { ROOT } from "./checkout.mjs";

const manual = ["docs/javascript.md", "bindings/js/README.md"]
    .map(page => readFileSync(join(ROOT, page), "utf8")).join("");
const programs = [...manual.matchAll(/```js\n(.*?)```\n```text\n(.*?)```/gs)]
    .map(([, source, output], i) => ({ name: `manual${i}`, source, output }));

test("the package comes alone, with its licence and a README", () => {
    assert.deepEqual(readdirSync("node_modules").filter(name => name[0] !== "."), ["libbezier"]);
    assert.deepEqual(readdirSync("node_modules/libbezier").sort(),
        ["LICENSE", "README.md", "package.json", "src", "types"]);
    assert.deepEqual(readFileSync("node_modules/libbezier/LICENSE"), readFileSync(join(ROOT, "LICENSE")));
});

test("the manual's programs print what it says", () => {
    assert.ok(programs.length > 0);
    assert.equal(programs.length, manual.split("```js\n").length - 1);
    for (const { name, source, output } of programs) {
        writeFileSync(`${name}.js`, source);
        assert.equal(execFileSync(process.execPath, [`${name}.js`], { encoding: "utf8" }), output);
    }
});

test("TypeScript accepts them and refuses mistakes, with no library but the language's", () => {
    for (const { name, source } of programs) writeFileSync(`${name}.ts`, source);
    writeFileSync("console.d.ts", "declare const console: { log(...values: unknown[]): void };");
    const tsc = join(ROOT, "bindings/js/node_modules/.bin/tsc");
    const { status, stdout } = spawnSync(tsc, ["--strict", "--module", "nodenext", "--target", "es2022",
        "--lib", "es2022", "--outDir", "compiled", "console.d.ts", "tests/usage.ts",
        ...programs.map(({ name }) => `${name}.ts`)], { encoding: "utf8" });
    assert.equal(status, 0, stdout);
    assert.equal(execFileSync(process.execPath, ["compiled/tests/usage.js"], { encoding: "utf8" }),
        "16 true\n");
});

/** Serves this project on a free port of this machine, with a page that maps the package's name. */
async function serve(t) {
    const imports = { libbezier: "/node_modules/libbezier/src/index.js" };
    writeFileSync("page.html", `<script type="importmap">${JSON.stringify({ imports })}</script>`);
    const types = { ".html": "text/html", ".js": "text/javascript" };
    const server = createServer(async ({ url }, response) => {
        const body = await readFile(join(".", url)).catch(() => undefined);
        response.writeHead(body ? 200 : 404, { "content-type": types[extname(url)] ?? "text/plain" });
        response.end(body);
    }).listen(0, "127.0.0.1");
    t.after(() => server.close());
    await once(server, "listening");
    return `http://127.0.0.1:${server.address().port}/page.html`;
}

test("in Chromium", async t => {
    const address = await serve(t), browser = await launch();
    t.after(() => browser.close());
    const page = await browser.newPage();
    const printedBy = script => page.evaluate(async file => {
        let printed = "";
        console.log = (...values) => (printed += `${values.join(" ")}\n`);
        await import(file);
        return printed;
    }, script);

    await t.test("the manual's programs print the same", async () => {
        await page.goto(address);
        for (const { name, source, output } of programs) {
            writeFileSync(`${name}.js`, source);
            assert.equal(await printedBy(`/${name}.js`), output);
        }
    });

    await t.test("a bundle needs only the module beside it", async () => {
        await page.goto(address);
        const [{ source, output }] = programs;
        execFileSync("esbuild", ["--bundle", "--minify", "--format=esm", "--log-level=warning",
            "--outfile=bundle.js"], { input: source });
        writeFileSync("bezier.wasm", readFileSync("node_modules/libbezier/src/bezier.wasm"));
        assert.equal(await printedBy("/bundle.js"), output);
    });

    await t.test("a call before init says so, and init can be tried again", async () => {
        await page.goto(address);
        const [early, missing, length] = await page.evaluate(async () => {
            const { init, Path } = await import("libbezier");
            const measure = async () => new Path("M0 0L3 4").length();
            const failures = [await measure().catch(String), await init("/none.wasm").catch(String)];
            await Promise.all([init(), init()]);
            return [...failures, await measure()];
        });
        assert.match(early, /await init\(\)/);
        assert.match(missing, /could not fetch \/none.wasm: status 404/);
        assert.equal(length, 5);
    });
});
