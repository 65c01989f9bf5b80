// Opens the demo from its file in Chromium, and checks what holds for both views.
import assert from "node:assert/strict";
import { after, before, test } from "node:test";
import { launch } from "../../bindings/js/tests/browser.mjs";
import { Driver } from "./driver.mjs";

const PAGE = new URL("../index.html", import.meta.url).href;
const DESKTOP = { viewport: { width: 1280, height: 900 } };
export const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };

export let browser;

export function useBrowser() {
    before(async () => (browser = await launch()));
    after(() => browser?.close());
}

/** A test on a fresh page, which also fails on any console message or outside request. */
export function demoTest(name, body, { device = DESKTOP, prepare, hash = "" } = {}) {
    test(name, async t => {
        const context = await browser.newContext({ ...device, offline: true });
        t.after(() => context.close());
        const page = await context.newPage();
        const faults = [];
        page.on("console", message => faults.push(message.text()));
        page.on("pageerror", error => faults.push(error.message));
        page.on("request", request => {
            if (!request.url().startsWith(new URL(".", PAGE).href)) faults.push(request.url());
        });
        if (prepare) await page.addInitScript(prepare);
        await page.goto(PAGE + hash);
        await page.locator("main:visible").waitFor();
        await body(new Driver(page), page);
        assert.deepEqual(faults, []);
    });
}

/** To prepare a page with, for assertLeaksNothing. */
export const EXPOSE_HEAP = () => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...inputs) => {
        const instance = await instantiate(...inputs);
        globalThis.wasmExports = instance.exports;
        return instance;
    };
};

export async function assertLeaksNothing(page, work) {
    // Filling the heap's holes shows the smallest leak, as a change in the addresses given out.
    const addresses = () => page.evaluate(() => {
        const { malloc, free } = globalThis.wasmExports;
        const blocks = Array.from({ length: 20000 }, () => malloc(1));
        blocks.forEach(block => free(block));
        return blocks.sort().join();
    });
    const atFirst = await addresses();
    await work();
    assert.ok(await addresses() === atFirst, "memory leaked");
}

/** There is no sideways scroll, and every control is large enough for a finger. */
export async function assertFitsPhone(page) {
    assert.equal(await page.evaluate("document.documentElement.scrollWidth"), PHONE.viewport.width);
    const controls = page.locator(":is(a, button, select, .check, .choices label, .parameter input):visible");
    const small = await controls.evaluateAll(all => all.filter(control => {
        const { width, height } = control.getBoundingClientRect();
        return Math.min(width, height) < 43.9;
    }).map(control => control.outerHTML));
    assert.deepEqual(small, []);
}
