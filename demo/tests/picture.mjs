// Makes docs/demo.png. After scripts/test-demo, run: node demo/tests/picture.mjs
import { join } from "node:path";
import { launch, PAGE, ROOT } from "./browser.mjs";

const browser = await launch();
try {
    const page = await browser.newPage({ viewport: { width: 1140, height: 900 } });
    await page.goto(PAGE);
    await page.locator("#demo").waitFor();
    const { y, height } = await page.locator("#controls").boundingBox();
    await page.screenshot({
        path: join(ROOT, "docs/demo.png"),
        clip: { x: 0, y: 0, width: page.viewportSize().width, height: y + height + 9 },
    });
} finally {
    await browser.close();
}
