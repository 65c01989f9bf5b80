// Makes docs/demo.png. After scripts/test-demo, run: node demo/tests/picture.mjs
import { join } from "node:path";
import { launch } from "../../bindings/js/tests/browser.mjs";
import { ROOT } from "../../bindings/js/tests/checkout.mjs";

const browser = await launch();
try {
    const page = await browser.newPage({ viewport: { width: 1140, height: 900 } });
    await page.goto(new URL("../index.html", import.meta.url).href);
    await page.locator("#curve-view").waitFor();
    const { y, height } = await page.locator("#controls").boundingBox();
    await page.screenshot({
        path: join(ROOT, "docs/demo.png"),
        clip: { x: 0, y: 0, width: page.viewportSize().width, height: y + height + 9 },
    });
} finally {
    await browser.close();
}
