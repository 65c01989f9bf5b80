// The demo's first view, and how the page starts. Run it with scripts/test-demo.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, before, describe, test } from "node:test";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../bindings/js/tests/checkout.mjs";
import { pointsIn } from "./driver.mjs";
import {
    assertFitsPhone, assertLeaksNothing, browser, demoTest, EXPOSE_HEAP, PHONE, useBrowser,
} from "./page.mjs";
import { assertNear, distance, elevated, pieceOf, pointOn, triangleOf } from "./reference.mjs";

const ARCH = [[0, 0], [0, 8], [8, 8], [8, 0]];
const ARCH_PATH = "M1.25 4.5C2.75 6.5 5.25 6.5 6.75 4.5";

let scratch;

/** Checks the curve, and the piece in both the table and the picture. */
async function assertShows(demo, curve, t0 = 0.25, t1 = 0.75) {
    assertNear(await demo.curve(), curve);
    assertNear(await demo.table(), pieceOf(curve, t0, t1));
    assert.deepEqual(await demo.points("#piece-polygon", "points"), await demo.table());
    const drawn = await demo.points("#piece", "d");
    assertNear([drawn[0], drawn.at(-1)], [pointOn(curve, t0), pointOn(curve, t1)]);
}

function compileAndRun(source) {
    const build = resolve(ROOT, process.env.BUILD_DIR ?? "build");
    const program = join(scratch, "piece");
    writeFileSync(`${program}.c`, source);
    execFileSync("cc", ["-std=c11", "-Wall", "-Wextra", "-Wpedantic", "-Werror", `${program}.c`,
        `-I${ROOT}/include`, `-I${build}/include`, `${build}/libbezier.a`, "-lm", "-o", program]);
    return pointsIn(execFileSync(program, { encoding: "utf8" }));
}

/** Opens a copy of the page whose wasm.js is this text, or is missing. */
async function openCopy(t, wasm) {
    const copy = mkdtempSync(join(scratch, "page-"));
    cpSync(join(ROOT, "demo"), copy, { recursive: true });
    if (wasm) writeFileSync(join(copy, "wasm.js"), wasm);
    else rmSync(join(copy, "wasm.js"));
    const page = await browser.newPage({ offline: true });
    t.after(() => page.close());
    await page.goto(pathToFileURL(join(copy, "index.html")).href);
    return page;
}

describe("the demo", () => {
    useBrowser();
    before(() => (scratch = mkdtempSync(join(tmpdir(), "bezier-demo-"))));
    after(() => rmSync(scratch, { recursive: true }));

    demoTest("starts on the README's arch, with y upwards", async (demo, page) => {
        await assertShows(demo, ARCH);
        assert.deepEqual(await page.locator("#table td").allTextContents(),
            ["1.25", "4.5", "2.75", "6.5", "5.25", "6.5", "6.75", "4.5"]);
        for (const [i, point] of ARCH.entries())
            assertNear([await demo.centre(demo.handle(i))], [await demo.onScreen(point)], 1);
        assert.ok((await demo.onScreen([0, 8]))[1] < (await demo.onScreen([0, 0]))[1]);
    });

    demoTest("the mouse drags points, and each drag undoes whole", async (demo, page) => {
        await demo.dragPoint(1, [2.5, 5]);
        await demo.dragPoint(3, [9, 3.25]);
        await page.mouse.move(...await demo.onScreen([8.9, 3.1]));
        await assertShows(demo, [[0, 0], [2.5, 5], [8, 8], [9, 3.25]]);
        await demo.button("Undo").click();
        await assertShows(demo, [[0, 0], [2.5, 5], [8, 8], [8, 0]]);
        await page.keyboard.press("Control+z");
        await assertShows(demo, ARCH);
        assert.ok(await demo.button("Undo").isDisabled());
    });

    demoTest("of two close points the nearer is dragged, without a jump", async demo => {
        await demo.dragPoint(2, [0.3, 8]);
        await demo.mouseDrag(await demo.onScreen([0.1, 8]), await demo.onScreen([3.1, 4]));
        await assertShows(demo, [[0, 0], [3, 4], [0.3, 8], [8, 0]]);
    });

    demoTest("points stop at the edge", async (demo, page) => {
        await demo.mouseDrag(await demo.centre(demo.handle(1)), [1, 1]);
        await demo.handle(3).focus();
        for (const way of ["Right", "Right", "Right", "Down", "Down"])
            await page.keyboard.press(`Shift+Arrow${way}`);
        await assertShows(demo, [[0, 0], [-2, 9], [8, 8], [10, -1]]);
        await demo.dragPoint(1, [0, 8]);
        await demo.dragPoint(3, [8, 0]);
        await assertShows(demo, ARCH);
    });

    demoTest("the keyboard alone works points, sliders and buttons", async (demo, page) => {
        const press = async (...keys) => {
            for (const key of keys) await page.keyboard.press(key);
        };
        await press(...Array(4).fill("Tab"), "ArrowRight", "ArrowRight", "Shift+ArrowDown");
        const focused = page.locator(":focus");
        assert.equal(await focused.getAttribute("aria-label"), "Control point P1 at 0.2, 7");
        assert.equal(await focused.evaluate(
            element => globalThis.getComputedStyle(element).outlineStyle), "solid");
        await press("Tab", "ArrowLeft", "ArrowUp", "Tab", "Tab", "ArrowRight", "Tab", "Tab", "End");
        const curve = [[0, 0], [0.2, 7], [7.9, 8.1], [8, 0]];
        await assertShows(demo, curve, 0.26, 1);
        await press(...Array(6).fill("Tab"), "Enter");
        await assertShows(demo, curve.reverse(), 0.26, 1);
    });

    demoTest("the sliders choose the piece, backwards or of no length too", async demo => {
        const slide = async (name, from, to) =>
            demo.mouseDrag(await demo.onSlider(name, from), await demo.onSlider(name, to));
        await slide("t0", 0.25, 0.6);
        await assertShows(demo, ARCH, 0.6, 0.75);
        await slide("t1", 0.75, 0.1);
        await assertShows(demo, ARCH, 0.6, 0.1);
        assert.match(await demo.text("#piece-note"), /backwards/);
        await slide("t1", 0.1, 0.6);
        await assertShows(demo, ARCH, 0.6, 0.6);
        assert.match(await demo.text("#piece-note"), /one point/);
        await demo.button("Undo").click();
        await assertShows(demo, ARCH, 0.6, 0.1);
        await demo.type("t0", -0.125);
        await assertShows(demo, ARCH, -0.125, 0.1);
        assert.match(await demo.text("#piece-note"), /extrapolated/);
    });

    demoTest("the construction follows t, and can be hidden", async (demo, page) => {
        await demo.mouseDrag(await demo.onSlider("t", 0.5), await demo.onSlider("t", 0.3));
        assertNear(await demo.points("#construction polyline", "points"), triangleOf(ARCH, 0.3));
        assert.equal(await demo.text("#point"), "(1.728, 5.04)");
        assertNear([await demo.centre(page.locator(".dot.last"))],
            [await demo.onScreen(pointOn(ARCH, 0.3))], 1);
        await page.getByLabel("show").uncheck();
        assert.equal(await page.locator("#construction *, .dot.construction").count(), 0);
    });

    demoTest("split makes two parts, and either can be edited", async (demo, page) => {
        await demo.type("t", 0.3);
        await demo.button("Split").click();
        const [left, right] = [pieceOf(ARCH, 0, 0.3), pieceOf(ARCH, 0.3, 1)];
        await assertShows(demo, left);
        await page.mouse.click(...await demo.onScreen(pointOn(ARCH, 0.8)));
        await assertShows(demo, right);
        await demo.button("Reverse").click();
        await page.getByLabel("Part to edit").selectOption("part 1 of 2");
        await assertShows(demo, left);
        assertNear(await demo.points("#others .target", "d"), right.reverse());
    });

    demoTest("split refuses an end, and says why", async demo => {
        await demo.type("t", 1);
        await demo.button("Split").press("Enter");
        assert.match(await demo.text("#status"), /between 0 and 1/);
        assert.deepEqual(await demo.points("#others path", "d"), []);
    });

    demoTest("elevate stops at 12 and says why, and reset can be undone", async demo => {
        await demo.dragPoint(2, [6, 3]);
        const curve = [[0, 0], [0, 8], [6, 3], [8, 0]];
        for (let degree = 4; degree <= 12; degree++) {
            await demo.button("Elevate").click();
            await assertShows(demo, elevated(curve, degree));
        }
        await demo.button("Elevate").press("Enter");
        assert.equal(await demo.text("#degree"), "12");
        assert.match(await demo.text("#status"), /stops at degree 12/);
        await demo.type("t0", 0.1);
        await demo.button("Reset").click();
        await assertShows(demo, ARCH);
        assert.equal(await demo.button("Control point").count(), 4);
        await demo.button("Undo").click();
        await assertShows(demo, elevated(curve, 12), 0.1);
    });

    demoTest("the library's errors are shown, and change nothing", async (demo, page) => {
        await demo.type("t1", 1e200);
        assert.match(await demo.text("#error"), /bezier_curve_subinterval: \w/);
        await demo.type("t", "");
        assert.match(await demo.text("#error"), /bezier_curve_de_casteljau: \w/);
        await assertShows(demo, ARCH);
        assert.equal(await page.inputValue("#t1-number"), "0.75");
        await demo.type("t1", 1);
        assert.equal(await demo.text("#error"), "");
    });

    demoTest("copied C prints exactly the page's numbers", async demo => {
        await demo.dragPoint(1, [-1.35, 6.7]);
        await demo.type("t0", 0.9);
        await demo.type("t1", 1 / 3);
        for (const name of ["Elevate", "Split", "Elevate"]) await demo.button(name).click();
        const half = pieceOf([[0, 0], [-1.35, 6.7], [8, 8], [8, 0]], 0, 0.5);
        await assertShows(demo, elevated(half, 5), 0.9, 1 / 3);
        assert.equal(await demo.copy("c"), "Copied.");
        assert.deepEqual(compileAndRun(await demo.pasted()), await demo.table());
    });

    demoTest("copied C holds a number too large for an integer", async demo => {
        await demo.type("t1", 1e20);
        assert.equal(await demo.text("#error"), "");
        await demo.copy("c");
        assert.deepEqual(compileAndRun(await demo.pasted()), await demo.table());
    });

    demoTest("copied path data is exact for a cubic, and close above", async demo => {
        assert.equal(await demo.copy("path"), "Copied.");
        assert.equal(await demo.pasted(), ARCH_PATH);
        assert.match(await demo.text("#path-note"), /exact/);

        await demo.button("Elevate").click();
        await demo.dragPoint(2, [5, -1]);
        assert.match(await demo.text("#path-note"), /approximation.*0\.001/);
        await demo.copy("path");
        const data = await demo.pasted();
        assert.match(data, /^M[^C]+(C[^C]+){2,}$/);
        const curve = [[0, 0], [0, 6], [5, -1], [8, 6], [8, 0]];
        const dense = Array.from({ length: 50001 }, (_, i) => pointOn(curve, 0.25 + i / 1e5));
        const points = pointsIn(data);
        assertNear([points[0], points.at(-1)], [dense[0], dense.at(-1)]);
        for (let i = 0; i + 3 < points.length; i += 3)
            for (const t of [0.2, 0.5, 0.8]) {
                const point = pointOn(points.slice(i, i + 4), t);
                assert.ok(dense.some(other => distance(point, other) < 0.0011), `${point} strays`);
            }
    });

    demoTest("copying works without the clipboard API", async demo => {
        await demo.type("t1", 0.25);
        assert.equal(await demo.copy("path"), "Copied.");
        assert.equal(await demo.pasted(), "M1.25 4.5C1.25 4.5 1.25 4.5 1.25 4.5");
    }, { prepare: "delete Navigator.prototype.clipboard" });

    demoTest("text that cannot be copied is left selected", async (demo, page) => {
        assert.match(await demo.copy("path"), /copy it yourself/);
        assert.equal(await page.evaluate("String(getSelection())"), ARCH_PATH);
    }, { prepare: "delete Navigator.prototype.clipboard; document.execCommand = () => false" });

    demoTest("nothing leaks, even after an error", (demo, page) => assertLeaksNothing(page, async () => {
        for (const name of ["Elevate", "Split", "Reverse"]) await demo.button(name).click();
        await demo.dragPoint(1, [3, 3]);
        for (const t1 of [1e200, 1e10]) {
            await demo.type("t1", t1);
            assert.match(await demo.text("#error"), t1 > 1e10 ? /subinterval/ : /write_svg/);
        }
    }), { prepare: EXPOSE_HEAP });

    demoTest("fingers drag points and sliders, and tap buttons", async (demo, page) => {
        const stroke = async (i, to) =>
            [await demo.centre(demo.handle(i)), await demo.onScreen(to)];
        await demo.touchDrag([await stroke(0, [1, 6])]);
        await assertShows(demo, [[1, 6], [0, 8], [8, 8], [8, 0]]);
        assert.equal(await page.evaluate("scrollY"), 0);
        await demo.touchDrag([await stroke(1, [3, 2]), await stroke(2, [6, 5])], "touchCancel");
        const curve = [[1, 6], [3, 2], [6, 5], [8, 0]];
        await assertShows(demo, curve);
        await demo.touchDrag([[await demo.onSlider("t1", 0.75), await demo.onSlider("t1", 0)]]);
        await assertShows(demo, curve, 0.25, 0);
        await demo.button("Reverse").tap();
        await page.locator("#status:not(:empty)").waitFor();
        await assertShows(demo, curve.reverse(), 0.25, 0);
    }, { device: PHONE });

    demoTest("a phone gets large targets and no sideways scroll", async (demo, page) => {
        await demo.dragPoint(3, [10, -1]);
        await demo.button("Split").click();
        await assertFitsPhone(page);
    }, { device: PHONE });

    demoTest("the colours follow the scheme", async (demo, page) => {
        const green = async (colorScheme, property) => {
            await page.emulateMedia({ colorScheme });
            const colour = await page.evaluate(`getComputedStyle(document.body).${property}`);
            return Number(colour.split(",")[1]);
        };
        assert.ok(await green("light", "backgroundColor") > await green("light", "color"));
        assert.ok(await green("dark", "backgroundColor") < await green("dark", "color"));
    });

    test("an unbuilt page names the command", async t => {
        const page = await openCopy(t);
        assert.ok(await page.getByText("scripts/demo").isVisible());
        assert.ok(await page.locator("#curve-view").isHidden());
    });

    test("a module that does not load is reported", async t => {
        const page = await openCopy(t, 'const WASM_BASE64 = "AAAA";');
        assert.match(await page.getByRole("alert").textContent(), /did not start: \w/);
    });
});
