// The demo's second view. Run it with scripts/test-demo.
import assert from "node:assert/strict";
import { describe } from "node:test";
import { pointsIn } from "./driver.mjs";
import { assertFitsPhone, assertLeaksNothing, demoTest, EXPOSE_HEAP, PHONE, useBrowser } from "./page.mjs";
import { assertNear, distance } from "./reference.mjs";

const pathsTest = (name, body, options) => demoTest(name, body, { hash: "#paths", ...options });
const choose = (page, name, value) => page.check(`[name=${name}][value=${value}]`);
const grip = (demo, letter) => demo.centre(demo.button(`Move ${letter}`));
const segments = async demo => Number(await demo.text("#total-segments"));

/** Two squares of side 40 that overlap in one of side 20. */
async function pasteSquares(page) {
    await page.fill("#a-data", "M0 0H40V40H0Z");
    await page.fill("#b-data", "M20 20H60V60H20Z");
}

/** Where the browser draws a point of those squares, whichever way the page has scaled them. */
async function squaresOnScreen(page) {
    const { x, y, size } = await page.locator("#a-outline").evaluate(outline => {
        const box = outline.getBBox(), { a, e, f } = outline.getScreenCTM();
        return { x: a * box.x + e, y: a * box.y + f, size: a * box.width };
    });
    return point => [x + (point[0] * size) / 40, y + (point[1] * size) / 40];
}

/** The box of some path data and whether it fills some points, as the browser finds them. */
function measure(page, data, points = []) {
    return page.evaluate(([d, asked]) => {
        const path = globalThis.document.querySelector("#ink").cloneNode();
        path.setAttribute("d", d);
        globalThis.document.querySelector("#stage-drawing").append(path);
        const { x, y, width, height } = path.getBBox();
        const filled = asked.map(point => path.isPointInFill(new globalThis.DOMPoint(...point)));
        path.remove();
        return { box: [[x, y], [x + width, y + height]], filled };
    }, [data, points]);
}

const result = async (demo, points) => measure(demo.page, await demo.text("#result-text"), points);

describe("the view of paths", () => {
    useBrowser();

    demoTest("the links change the view, and Back returns", async (demo, page) => {
        assert.ok(await page.locator("#paths-view").isHidden());
        await demo.button("Elevate").click();
        await page.getByRole("link", { name: "Combine paths" }).click();
        await page.locator("#curve-view").waitFor({ state: "hidden" });
        assert.ok(await segments(demo) > 10);
        assert.match(await demo.text("#total-time"), /^[\d.]*[1-9][\d.]* [µm]s$/);
        await page.keyboard.press("Control+z");
        await page.goBack();
        await page.locator("#curve-view").waitFor();
        assert.equal(await demo.text("#degree"), "4");
    });

    pathsTest("each operation keeps its parts, in the pasted coordinates", async (demo, page) => {
        await pasteSquares(page);
        for (const [operation, filled, count] of [
            ["union", [true, true, true], 8], ["intersection", [false, true, false], 4],
            ["difference", [true, false, false], 6], ["xor", [true, false, true], 12],
        ]) {
            await choose(page, "operation", operation);
            assert.deepEqual((await result(demo, [[10, 10], [30, 30], [50, 50]])).filled, filled);
            assert.equal(await segments(demo), count);
        }
        await choose(page, "operation", "union");
        await page.fill("#a-data", "M0 0H40V40H0ZM5 5H15V15H5Z");
        assert.deepEqual((await result(demo, [[10, 10]])).filled, [true]);
        await choose(page, "rule", "evenodd");
        assert.deepEqual((await result(demo, [[10, 10]])).filled, [false]);
    });

    pathsTest("the result follows a drag while it lasts, and is copied", async (demo, page) => {
        await pasteSquares(page);
        await choose(page, "operation", "intersection");
        const at = await squaresOnScreen(page);
        await page.mouse.move(...at([55, 50]));
        await page.mouse.down();
        await page.mouse.move(...at([45, 55]), { steps: 3 });
        assertNear((await result(demo)).box, [[10, 25], [40, 40]], 0.05);
        await page.mouse.move(...at([80, 50]), { steps: 3 });
        assert.equal(await segments(demo), 0);
        await page.mouse.move(...at([65, 35]), { steps: 3 });
        await page.mouse.up();
        await page.mouse.move(...at([0, 0]));
        assert.equal(await demo.copy("result"), "Copied.");
        assertNear((await measure(page, await demo.pasted())).box, [[30, 5], [40, 40]], 0.05);

        const drawn = await page.locator("#result").boundingBox();
        assertNear([[drawn.x, drawn.y], [drawn.x + drawn.width, drawn.y + drawn.height]],
            [at([30, 5]), at([40, 40])], 1);
    });

    pathsTest("shapes move by keys, not from empty space, and never off the stage", async (demo, page) => {
        await pasteSquares(page);
        const at = await squaresOnScreen(page);
        await demo.mouseDrag(at([55, 5]), at([30, 30]));
        assertNear((await result(demo)).box, [[0, 0], [60, 60]], 0.01);
        await demo.button("Move A").press("Shift+ArrowUp");
        const [[left, top]] = (await result(demo)).box;
        assert.ok(Math.abs(left) < 0.01 && top < -1);
        await demo.mouseDrag(await grip(demo, "B"), [1, 1]);
        const { x, y } = await page.locator("#stage").boundingBox();
        assertNear([await grip(demo, "B")], [[x, y]], 1);
    });

    pathsTest("strokes and offsets have the size that their sliders show", async (demo, page) => {
        await pasteSquares(page);
        await choose(page, "tool", "offset");
        await demo.mouseDrag(await demo.onSlider("distance", 0.65), await demo.onSlider("distance", 0.9));
        const grown = Number(await demo.text("#distance-value")), corner = [[-0.9 * grown, -0.9 * grown]];
        assert.ok(grown > 8);
        assertNear((await result(demo)).box, [[-grown, -grown], [60 + grown, 60 + grown]], 0.01);
        assert.deepEqual((await result(demo, corner)).filled, [false]);
        await choose(page, "join", "miter");
        assert.deepEqual((await result(demo, corner)).filled, [true]);

        await choose(page, "tool", "stroke");
        await page.fill("#b-data", "M20 20H60");
        const half = Number(await demo.text("#width-value")) / 2;
        assertNear((await result(demo)).box, [[-half, -half], [60 + half, 40 + half]], 0.01);
        await choose(page, "cap", "butt");
        const { box, filled } = await result(demo, [[10, 10], [30, 20]]);
        assertNear(box, [[-half, -half], [60, 40 + half]], 0.01);
        assert.deepEqual(filled, [false, true]);
    });

    pathsTest("every sample works with every tool", async (demo, page) => {
        const samples = await page.locator("#a-sample option:enabled").allTextContents();
        for (const tool of ["boolean", "stroke", "offset"]) {
            await choose(page, "tool", tool);
            for (const sample of samples) {
                await page.selectOption("#a-sample", sample);
                assert.equal(await demo.text("#result-error"), "", `${tool} of ${sample}`);
                assert.ok(await segments(demo) > 4);
            }
        }
    });

    pathsTest("pasted data of any size fills the stage, and the sample follows", async (demo, page) => {
        const boxes = () => Promise.all(["#a-fill", "#b-fill"].map(async id =>
            Object.values(await page.locator(id).boundingBox())));
        await page.fill("#a-data", "M0 0H1V1H0Z");
        const [a, b] = await boxes();
        for (const side of [1e-9, 1e12]) {
            await page.fill("#a-data", `M${-3 * side} 0h${side}v${side}h${-side}z`);
            (await boxes()).flat().forEach((value, i) => assert.ok(Math.abs(value - [...a, ...b][i]) < 1));
            assert.equal(await demo.text("#result-error"), "");
        }
        await page.fill("#a-data", "");
        await page.fill("#b-data", "M5 5Z");
        assert.equal(await demo.copy("result"), "The result is empty.");
    });

    pathsTest("bad path data shows the library's message as text", async (demo, page) => {
        await pasteSquares(page);
        const bad = "M0 0L9 9<i>x</i>";
        await page.fill("#a-data", bad);
        assert.match(await demo.text("#a-error"), /^bezier_path_parse_svg: .*byte 8.*<i>x<\/i>/);
        assert.equal(await page.locator("#a-error *").count(), 0);
        assertNear((await result(demo)).box, [[0, 0], [60, 60]], 0.01);
        await page.selectOption("#b-sample", "ring");
        assert.equal(await page.inputValue("#a-data"), bad);
        await page.fill("#a-data", "M-1e308 0L1e308 0");
        assert.match(await demo.text("#a-error"), /^bezier_\w+: /);
        await page.selectOption("#a-sample", "star");
        assert.equal(await demo.text("#a-error"), "");
    });

    pathsTest("a call that the library refuses is reported, with no stale result", async (demo, page) => {
        await choose(page, "tool", "offset");
        await page.fill("#a-data", "M1e6 0h1v1z");
        assert.match(await demo.text("#result-error"), /^bezier_path_offset: .*tolerance/);
        assert.deepEqual([await demo.text("#result-text"), await page.getAttribute("#result", "d")], ["", ""]);
    });

    pathsTest("a line drawn by hand is fitted as it grows, and keeps its corner", async (demo, page) => {
        await choose(page, "tool", "fit");
        const { x, y, width } = await page.locator("#stage").boundingBox();
        const moveTo = (point, steps) =>
            page.mouse.move(x + (point[0] * width) / 600, y + (point[1] * width) / 600, { steps });
        await moveTo([100, 100]);
        await page.mouse.down();
        await moveTo([300, 100], 10);
        assert.equal(await segments(demo), 1);
        await moveTo([300, 300], 10);
        await page.mouse.up();
        assertNear(await demo.points("#result-outline", "d"), [[100, 100], [300, 100], [300, 300]], 0.1);
        await page.check("#closed");
        assert.deepEqual((await result(demo, [[250, 150], [150, 250]])).filled, [true, false]);
        assert.equal(await segments(demo), 3);
        await page.uncheck("#closed");

        await demo.button("Clear").click();
        assert.equal(await segments(demo), 0);
        await moveTo([450, 220]);
        await page.mouse.down();
        for (let i = 1; i <= 30; i++) await moveTo([300 + 150 * Math.cos(i / 7), 220 + 150 * Math.sin(i / 7)]);
        await page.mouse.up();
        assert.ok(await segments(demo) <= 4);
        const along = await page.locator("#result-outline").evaluate(path => Array.from({ length: 50 },
            (_, i) => path.getPointAtLength((i / 49) * path.getTotalLength())).map(p => [p.x, p.y]));
        // The tolerance is 3, and the chords cut 0.4 off the circle.
        assert.ok(along.every(point => Math.abs(distance(point, [300, 220]) - 150) < 3.5));
        await page.mouse.click(x + 20, y + 20);
        assert.equal((await demo.text("#result-text")).match(/m/gi).length, 2);
    });

    pathsTest("nothing leaks, even after an error", (demo, page) => assertLeaksNothing(page, async () => {
        for (const tool of ["fit", "stroke", "offset"]) {
            await choose(page, "tool", tool);
            await demo.mouseDrag([250, 330], [300, 400]);
        }
        for (const data of ["M0 0L", "M-1e308 0L1e308 0", "M1e6 0h1v1z"]) await page.fill("#a-data", data);
    }), { prepare: EXPOSE_HEAP });

    pathsTest("fingers drag both shapes at once and draw, and scroll elsewhere", async (demo, page) => {
        await pasteSquares(page);
        await page.evaluate("document.activeElement.blur(), scrollTo(0, 0)");
        const at = await squaresOnScreen(page);
        await demo.touchDrag([[at([5, 30]), at([0, 15])], [at([55, 30]), at([65, 25])]]);
        assertNear((await result(demo)).box, [[-5, -15], [70, 55]], 0.5);
        await demo.touchDrag([[at([50, 50]), at([50, 35])]]);
        assert.equal(await page.evaluate("scrollY"), 0);

        await page.getByLabel("Draw and fit").tap();
        await demo.touchDrag([[at([0, 60]), at([60, 0])]]);
        assert.equal(pointsIn(await page.getAttribute("#result-outline", "d")).length, 2);
        assert.equal(await page.evaluate("scrollY"), 0);

        await page.getByLabel("Boolean").tap();
        await demo.touchDrag([[at([-15, 60]), at([-15, 30])]]);
        await page.waitForFunction("scrollY > 0");
    }, { device: PHONE });

    pathsTest("a phone gets large targets and no sideways scroll", async (demo, page) => {
        await demo.mouseDrag(await grip(demo, "B"), [359, 300]);
        await page.fill("#a-data", "M".padEnd(200, "x"));
        for (const tool of ["boolean", "stroke", "offset", "fit"]) {
            await choose(page, "tool", tool);
            await assertFitsPhone(page);
        }
    }, { device: PHONE });
});
